"""RINEX, SP3, ANTEX and NMEA."""
