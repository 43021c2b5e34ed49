"""Series, baselines and stations in the forms that people and programs write. All are simulated."""

import re
from datetime import datetime, timedelta

import numpy as np
import pytest

from geoid_plugin.common import InputError
from geoid_plugin.common.dates import decimal_year
from tests.tables.support import TM33, is_same

MOMENTS = [datetime(2023, 1, 15, 9, 30) + timedelta(days=20 * k) for k in range(4)]
OFFSETS = np.array([[0, 0, 0], [1.5, -2.5, -4.5], [2.5, -4.5, -9.5], [4.5, -7.5, -13.5]])  # mm


def rows(pattern):
    """Two stations. {e}, {n} and {u} are in metres, {E}, {N} and {U} in millimetres, and {t} is the moment."""
    lines = [
        pattern.format(
            id=name,
            t=moment,
            k=2 * index + scale,
            mjd=(moment - datetime(1858, 11, 17)) / timedelta(1),
            serial=(moment - datetime(1899, 12, 30)) / timedelta(1),
            week="{:.0f},{:.0f}".format(*divmod((moment - datetime(1980, 1, 6)).total_seconds(), 604_800)),
            down=-scale * offsets[2],
            **dict(zip("enuENU", [*(scale * offsets / 1000), *(scale * offsets)])),
        )
        for index, (moment, offsets) in enumerate(zip(MOMENTS, OFFSETS))
        for scale, name in enumerate(["R1", "P2"], 1)
    ]
    return "\n" + "\n".join(lines) + "\n"


SERIES = (
    ["R1", "P2"],
    np.c_[np.tile([decimal_year(one) for one in MOMENTS], 2), np.r_[OFFSETS, 2 * OFFSETS] / 1000],
)
METRES, MILLIMETRES = rows("{id};{t};{e};{n};{u}"), rows("{id};{t};{E};{N};{U}")
FORMS = {
    **{
        header: header + METRES
        for header in [
            "İstasyon;Tarih;Doğu;Kuzey;Yukarı",
            "Nokta;Ölçüm Tarihi;Sağa;Yukarı;Kot",
            "Messpunkt;Datum;Rechts;Hoch;Höhe",
            "Repère;Date;dE;dN;dZ",
            "Estación;Fecha y hora;ΔE;ΔN;Δh".replace(" y ", "/"),
            "Пункт;Дата;Смещение на восток;Смещение на север;Вертикальное смещение",
            "测点;时间;东向位移;北向位移;垂直位移",
            "site;timestamp;E;N;V",
        ]
    },
    **{
        header: header + MILLIMETRES
        for header in [
            "id;date;east_mm;north_mm;up_mm",
            "id;date;East in millimetres;North in millimetres;Up in millimetres",
            "id;date;Ost [Millimeter];Nord [Millimeter];Höhe [Millimeter]",
            "id;date;E, мм;N, мм;U, мм",
            "id;date;E/mm;N/mm;U/mm",
            "id;date;E (mm);N (mm);U",
            "# Units: mm\nid;date;E;N;U",
            "Dam monitoring, all values in mm\nid;date;E;N;U",
            "Değerler mm cinsindendir\nid;date;E;N;U",
            ";;Displacement (mm);;\nid;date;E;N;U",
            ";;[mm];;\nid;date;E;N;U",
            "id;date;E;N;U\n#;;mm;mm;mm",
        ]
    },
    "note below": "id;date;E;N;U" + MILLIMETRES + "All displacements are in millimetres.",
    "settlement": "id;date;E (mm);N (mm);Setzung (mm)" + rows("{id};{t};{E};{N};{down}"),
    "settlement below zero": "id;date;E;N;Settlement" + METRES,
    "cumulative": "id;date;dE;dN;dU;Cum. dE;Cum. dN;Cum. dU" + rows("{id};{t};0.1;0.1;0.1;{e};{n};{u}"),
    "Y before X": "Nokta;Tarih;ΔY;ΔX;ΔH" + METRES,
    "X is north": "测点;日期;X(m);Y(m);H(m)" + rows("{id};{t};{n};{e};{u}"),
    "tenths": "id;date;E (0.1 mm);N (0.1 mm);U (0.1 mm)" + rows("{id};{t};{E}e1;{N}e1;{U}e1"),
    "units in cells": "id;date;E;N;U" + rows("{id};{t};{E} mm;{N} mm;{U} mm"),
    "a note on something else": "# Alarm in mm\n# Surveyor: MM\n# Sigmas in cm\nid;date;E;N;U" + METRES,
    "another column's unit": "id;date;E;N;U;crack;unit" + rows("{id};{t};{e};{n};{u};1.5;mm"),
    "numbered columns": "id;date;E;N;U\n1;2;3;4;5" + METRES,
    "merged dates": "id;date;E;N;U" + re.sub("P2;.*?;", "P2;;", METRES),
    "mm twice": "id,YYYY,MM,DD,hh,mm,E,N,U" + rows("{id},{t:%Y,%m,%d,%H,%M},{e},{n},{u}"),
    "pattern as a name": "id,YYMMMDD,time,E,N,U" + rows("{id},{t:%y%b%d,%H:%M},{e},{n},{u}"),
    "year and day": "id,date,time,E,N,U" + rows("{id},{t:%Y-%j,%H:%M},{e},{n},{u}"),
    "spreadsheet days": "id,date,E,N,U" + rows("{id},{serial},{e},{n},{u}"),
    "GPS week": "id,GPS week,sow,E,N,U" + rows("{id},{week},{e},{n},{u}"),
    "unit column": "id;date;E;N;U;unit" + rows("{id};{t};{E};{N};{U};mm"),
    "down": "id;date;N (mm);E (mm);Down (mm)" + rows("{id};{t};{N};{E};{down}"),
    "row numbers": "No;Point;Epoch;Date;E;N;U;Temperature" + rows("{k};{id};{k};{t};{e};{n};{u};12.5"),
    "blanks": "id date time E N U" + rows("{id} {t} {e} {n} {u}"),
    "blanks in a date": "id date E N U" + rows("{id} {t} {e} {n} {u}"),
    "parts": "id,Yıl,Ay,Gün,Saat,E,N,U" + rows("{id},{t:%Y,%m,%d,%H:%M},{e},{n},{u}"),
    "all parts": "id,yy,mm,dd,hh,min,sec,E,N,U" + rows("{id},{t:%y,%m,%d,%H,%M,%S},{e},{n},{u}"),
    "day of year": "id,year,doy,hour,minute,E,N,U" + rows("{id},{t:%Y,%j,%H,%M},{e},{n},{u}"),
    "month by name": "id,day,month,year,time,E,N,U" + rows("{id},{t:%d,%B,%Y,%I:%M %p},{e},{n},{u}"),
    "Japanese": "id;date;E;N;U" + rows("{id};{t:%Y}年{t:%m}月{t:%d}日 {t:%H:%M};{e};{n};{u}"),
    "MJD": "id,MJD,E,N,U" + rows("{id},{mjd},{e},{n},{u}"),
    **{
        pattern: "id;date;E;N;U" + rows(f"{{id}};{{t:{pattern} %H:%M}};{{e}};{{n}};{{u}}")
        for pattern in [
            "%d/%m/%y",
            "%m/%d/%y",
            "%y-%m-%d",
            "%d-%b-%y",
            "%b %d, %Y",
            "%Y.%m.%d",
        ]
    },
}


@pytest.mark.parametrize("form", FORMS)
def test_series(read, form):
    assert is_same(read.series(FORMS[form]), SERIES)


@pytest.mark.parametrize(
    ("text", "offer"),
    [
        (
            "Piste;Päivä;Itä;Pohjoinen;Ylös" + METRES,
            "id=Piste; date=Päivä; east=Itä; north=Pohjoinen; up=Ylös",
        ),
        ("id;date;E;N;Vertical (old)" + METRES, "up=Vertical (old) [m]"),
        ("id;date;E;N;S" + METRES, "up=S"),
        ("id;date;E;N;" + METRES, "up=5"),
        ("id;date;x;y;z" + METRES, "east=x; north=y"),
        ("No;Cél;date;E;N;U" + rows("{k};{id};{t};{e};{n};{u}"), "id=Cél"),
        ("id;date;Idő;E;N;U" + rows("{id};{t:%F;%T};{e};{n};{u}"), "time=Idő"),
        (
            "id;year;Kuukausi;Päivä;time;E;N;U" + rows("{id};{t:%Y;%m;%d;%T};{e};{n};{u}"),
            "month=Kuukausi; day=Päivä",
        ),
    ],
    ids=range(8),
)
def test_a_doubt_stops_the_run_and_offers_the_remedy(read, text, offer):
    with pytest.raises(InputError) as caught:
        read.series(text)
    assert re.search("put “(.*?)”", str(caught.value))[1] == offer
    assert is_same(read.series(text, columns=offer), SERIES)


@pytest.mark.parametrize(
    "header",
    [
        "id;date;E (lines);N (lines);U (lines)",
        "id;date;E;N;U\n;;thou;thou;thou",
        ";;thou;thou;thou\nid;date;E;N;U",
        "Unit: thou\nid;date;E;N;U",
        "id;date;E (1/4 mm);N (1/4 mm);U (1/4 mm)",
        "id;date;E, саж.;N, саж.;U, саж.",
        "id;date;E (deg);N (deg);U (deg)",
    ],
)
def test_an_unknown_unit_is_never_metres(read, header):
    with pytest.raises(InputError, match="unit"):
        read.series(header + MILLIMETRES)


def test_the_order_of_a_date_is_asked_for_and_can_be_said(read):
    text = "id;date;E;N\nA;01/02/2023;0;0\nA;01/03/2023;0;0"
    with pytest.raises(InputError, match=r"line 2.*month first.*date=date \[dmy\]"):
        read.series(text)
    assert np.diff(read.series(text, columns="date=date [mdy]")[1][:, 0]) * 365 == pytest.approx(1)
    assert np.diff(read.series(text.replace("date", "date (gg/aa/yyyy)"))[1][:, 0]) * 365 == pytest.approx(28)


def test_millimetres_with_no_word_of_it_get_a_warning(read):
    read.series("id;date;E;N;U;sE;sN;sU" + rows("{id};{t};{E};{N};{U};1;1;3"))
    sigmas, motion = read.log.warnings
    assert "sigmas of t.csv are about 1 m" in sigmas
    assert (
        "R1 moves 97.9 m a year. If the values are in millimetres, put “east=E [mm]; north=N [mm]; up=U [mm]”"
        in motion
    )


def test_inches(read):
    assert (
        read.series("id;date;E;N;U (in)\nA;2020;0;0;0\nA;2021;0;0;-1", columns="east=E [m]; north=N [m]")[1][
            1, 3
        ]
        == -0.0254
    )


def test_x_is_north_where_only_so_the_series_fits_its_system(read):
    text = "id,date,X,Y,Z,sx,sy,sz" + rows("{id},{t},4394190{k},453566,{u},0.001,0.002,0.003").replace(
        "4394190", "439419"
    )
    values = read.series(text, TM33)[1]
    assert values[1, [2, 4, 5]] == pytest.approx([2, 0.002, 0.001], abs=5e-4)


def test_sigmas_of_map_coordinates(read):
    text = "id,date,x,y,z,sx,sy,sz" + rows("{id},{t},453566,4394190,{u},0.001,0.002,0.003")
    assert read.series(text, TM33)[1][0, 4:] == pytest.approx([0.001, 0.002, 0.003])


VECTOR = "A;B;10.5;-20.5;30.5"
BASELINE = [("A", "B")], np.array([[10.5, -20.5, 30.5, 4, 0, 0, 0, 9, 0, 0, 0, 16]])


@pytest.mark.parametrize(
    "text",
    [
        f"Von;Nach;dX;dY;dZ;mX [mm];mY [mm];mZ [mm]\n{VECTOR};2;3;4",
        f"Desde;Hasta;Delta X;Delta Y;Delta Z;Desv. X;Desv. Y;Desv. Z\n{VECTOR};.002;.003;.004",
        f"起点;终点;ΔX(m);ΔY(m);ΔZ(m);σΔX(mm);σΔY(mm);σΔZ(mm)\n{VECTOR};2;3;4",
        f"Start;End;Base;Rover;DX;DY;DZ;X RMS;Y RMS;Z RMS\n08:00;09:00;{VECTOR};.002;.003;.004",
        f"Station 1;Station 2;dx;dy;dz;sx;sy;sz;Length;Ratio\n{VECTOR};.002;.003;.004;38.2;9.9",
        "Baseline;dX;±;dY;±;dZ;±\nA --- B (B1);10.5;.002;-20.5;.003;30.5;.004",
        f"From;To;dX;dY;dZ;M0;Q11;Q12;Q13;Q22;Q23;Q33\n{VECTOR};0.5;16e-6;0;0;36e-6;0;64e-6",
        f"Baseline;;Components (m);;;Std. dev. (mm);;\nFrom;To;X;Y;Z;X;Y;Z\n{VECTOR};2;3;4",
        f"Vectors in m, sigmas in mm\nfrom;to;dx;dy;dz;sx;sy;sz\n{VECTOR};2;3;4",
        f";;Vector (m);;;Std dev (mm);;\nFrom;To;X;Y;Z;X;Y;Z\n{VECTOR};2;3;4",
    ],
)
def test_baselines(read, text):
    assert is_same(read.baselines(text), BASELINE)


def test_correlations_under_unknown_headers_are_asked_about(read):
    with pytest.raises(InputError, match="rxy=k1; rxz=k2; ryz=k3"):
        read.baselines(f"from;to;dx;dy;dz;sx;sy;sz;k1;k2;k3\n{VECTOR};.002;.003;.004;.5;-.2;.1")


def test_local_sigmas_are_not_offered_as_earth_centred_ones(read):
    with pytest.raises(InputError, match="no column sx, sy, sz") as caught:
        read.baselines(f"from;to;dx;dy;dz;se;sn;su\n{VECTOR};.002;.003;.004")
    assert "put" not in str(caught.value)


@pytest.mark.parametrize(
    ("header", "flag"),
    [("Sabit", "Evet"), ("fest", "WAHR"), ("fixed", "1,0"), ("Festpunkt", "x"), ("固定", "是")],
)
def test_fixed_stations(read, header, flag):
    assert read.stations(f"id;x;y;z;{header}\nA;0;6378237;0;{flag}\nB;6378237;0;0;")[0] == (
        ("A", "B"),
        ("A",),
    )


def test_a_second_height_beside_the_orthometric_one_is_taken_as_ellipsoidal(read):
    with_both = read.stations("id,lat,lon,H,height\nA,40,30,100.0,137.0")
    assert np.array_equal(with_both[1], read.stations("id,lat,lon,h\nA,40,30,137.0")[1])


def test_map_coordinates_do_not_pass_for_earth_centred_ones(read):
    with pytest.raises(InputError, match="If they are map coordinates, give"):
        read.stations("id,X,Y,Z\nA,911345.8,6330401.4,790.7")
    read.stations("id,X,Y,Z\nA,500000,6359000,100")  # by chance on the ground
    assert "puts them at the equator. If they are map coordinates" in read.log.warnings[0]
