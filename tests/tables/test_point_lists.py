"""Lists of points in the forms that people and programs write. All are simulated."""

import re

import numpy as np
import pytest

from geoid_plugin.common import InputError
from tests.tables.support import TM33, is_same

IDS = ["A1", "A2", "A3"]
MAP = np.array(
    [
        [453566.308, 4394190.741, 870.281, 833.354],
        [463790.994, 4396557.916, 1054.325, 1017.258],
        [471625.266, 4393126.984, 873.057, 836.086],
    ]
)
# 32°27′31.5″ E 39°40′49.5″ N, and so on.
SECONDS = np.array([[116851.5, 142849.5], [117280.25, 142928.75], [117609.0, 142818.0]])
GEOGRAPHIC = np.c_[SECONDS / 3600, MAP[:, 2:]]


def rows(pattern):
    """The three points. {D}, {M} and {S} are the parts of the latitude, and {d}, {m} and {s} of the longitude."""
    lines = []
    for index, (name, (e, n, h, H), (lon, lat)) in enumerate(zip(IDS, MAP, SECONDS)):
        parts = {
            key: value
            for keys, total in (("DMS", lat), ("dms", lon))
            for key, value in zip(keys, (int(total // 3600), int(total // 60 % 60), total % 60))
        }
        text = ["nail", "bolt on bridge 12", ""][index]
        values = {"id": name, "e": e, "n": n, "h": h, "H": H, "lat": lat / 3600, "lon": lon / 3600}
        lines.append(
            pattern.format(**values, **parts, k=index + 1, text=text, mm=round(1000 * h), MM=round(1000 * H))
        )
    return "\n" + "\n".join(lines) + "\n"


PLAIN = rows("{id};{e};{n};{h};{H}")
HEADERS = [
    "Nokta Adı;Y (Sağa);X (Yukarı);Elipsoit Yüksekliği (h);Ortometrik Yükseklik (H)",
    "NN;SAĞA DEĞER;YUKARI DEĞER;ELİPSOİDAL KOT;ORTOMETRİK KOT",
    "Pkt.-Nr.;Ostwert;Nordwert;ell. Höhe [m];Höhe NHN [m]",
    "N° point;Est;Nord;Hauteur ellipsoïdale;Altitude",
    "Vértice;X UTM;Y UTM;h elipsoidal;Cota",
    "Ponto;E (m);N (m);Altitude geométrica;Altitude ortométrica",
    "Nome punto;Coord. Est;Coord. Nord;Quota ellissoidica;Quota s.l.m.",
    "№ пункта;Восток, м;Север, м;Геодезическая высота, м;Нормальная высота, м",
    "点号;东坐标(m);北坐标(m);椭球高（米）;水准高程",
    "Point ID;Grid Easting;Grid Northing;Height;Elevation",
    "Name;POINT_X;POINT_Y;h_WGS84;H_EGM2008",
    "PointName;EastingMeters;NorthingMeters;EllipsoidHeight;OrthoHeight",
    "#;E;N;h (GNSS);H (levelled)",
    "id;east;north;survey2_ellipsoidal_ht;navd88_orthometric_ht",
    ";Coordinates (m);;Heights (m);\nid;E;N;h;H",
    "Point;Coordinates;;Height;\n;East;North;ellipsoidal;orthometric\n-----;-----;-----;-----;-----",
    "Job;Bridge 12;2024;3;4\nOperator;Z\n\nid;east;north;h;H",
]
PROJECTED = {
    **{header: header + PLAIN for header in HEADERS},
    "code and number": "Code;No;Name;E;N;h;H" + rows("BM;{k};{id};{e};{n};{h};{H}"),
    "ArcGIS": "OBJECTID,Id,Name,POINT_X,POINT_Y,h,H" + rows("{k},0,{id},{e},{n},{h},{H}"),
    "both pairs": "id,lat,lon,north,east,h,H" + rows("{id},1.5,2.5,{n},{e},{h},{H}"),
    "X is north": "id,X,Y,h,H" + rows("{id},{n},{e},{h},{H}"),
    "unit in a title": "Heights in millimetres\nid,E,N,h,H" + rows("{id},{e},{n},{mm},{MM}"),
    "unit in a group": ";;;Heights [mm];\nid;E;N;h;H" + rows("{id};{e};{n};{mm};{MM}"),
    "unit in a column": "id,E,N,h,H,height unit" + rows("{id},{e},{n},{mm},{MM},mm"),
    "units between blanks": "id E N h H\n  (m) (m) (mm) (mm)" + rows("{id} {e} {n} {mm} {MM}"),
    "names with blanks": "Point No East North Ellipsoidal height Orthometric height"
    + rows("{id} {e} {n} {h} {H}"),
    "description first": "id Remark E N h H" + rows("{id} {text} {e} {n} {h} {H}"),
    "description under any name": "id E N h H Megjegyzés" + rows("{id} {e} {n} {h} {H} {text}"),
    "comma in a description": "id,E,N,h,H,desc" + rows("{id},{e},{n},{h},{H},nail, bent"),
    "tabs to align": "id\tE\t\tN\t\th\tH" + rows("{id}\t{e}\t{n}\t{h}\t\t{H}"),
    "blanks after commas": "Survey 2024\nid, E, N, h, H" + rows("{id}, {e}, {n}, {h}, {H}"),
    "no header": rows("{id} {n} {e} {H} {h} {text}"),
    "unlabelled sum": "id;E;N;h;H" + PLAIN + ";1388982.568;13183875.641;2797.663;2686.698",
    "mean in Hungarian": "id;E;N;h;H" + PLAIN + "Átlag;462994.19;4394625.21;932.55;895.57",
    "several at the foot": "id;E;N;h;H"
    + PLAIN
    + "Min;;;870.281;833.354\nСреднее:;;;932.6;895.6\nMeasured by the office",
    "headings between rows": "id;E;N;h;H\nPrimary control;;;;" + PLAIN.replace("A3", "Second day;;;;\nA3"),
    "pages": "id E N h H" + rows("{id} {e} {n} {h} {H}").replace("A3", "Page 2\nid E N h H\nA3"),
    "a signature": "id;E;N;h;H" + PLAIN + "Surveyed by;the office;Date;2024-05-01;",
    "CASS": rows("{id},,{e},{n},{h},{H}"),
    "western names": ("id;E;N;h;H;Año;Réf" + rows("{id};{e};{n};{h};{H};1;Dépôt")).encode("cp1252"),
    "count between blanks": "id E N h H" + rows("{id} {e} {n} {h} {H}") + "Number of points: 3",
}
ANGLES = {
    "dashes": "id,lat,lon,h,H" + rows("{id},N{D}-{M}-{S},E{d}-{m}-{s},{h},{H}"),
    "letters": "id,lat,lon,h,H" + rows("{id},{D}d{M}m{S}sN,{d}d{m}m{s}sE,{h},{H}"),
    "Turkish": "Ad;Enlem;Boylam;h;H" + rows("{id};{D}° {M}' {S}'' K;{d}° {m}' {s}'' D;{h};{H}"),
    "German": "Nr;Breite;Länge;h;H" + rows("{id};{D}°{M}′{S}″N;{d}°{m}′{s}″O;{h};{H}"),
    "German degrees": "Punkt;Breite [Grad];Länge [Grad];h;H" + rows("{id};{lat};{lon};{h};{H}"),
    "Chinese": "点名,纬度,经度,大地高,正常高" + rows("{id},{D}度{M}分{S}秒,{d}度{m}分{s}秒,{h},{H}"),
    "sí and no": "id,lon,lat,stable,h,H" + rows("{id},{lon},{lat},N,{h},{H}").replace("N", "S", 1),
    "packed, by the title": "Angles in DD.MMSS\nid,lat,lon,h,H"
    + re.sub(r"\.(\d\d)_", r"\1", rows("{id},{D}.{M:02}{S:05.2f}_,{d}.{m:02}{s:05.2f}_,{h},{H}")),
    "B and L": "id,B,L,h,H" + rows("{id},{lat},{lon},{h},{H}"),
    "marks between blanks": "id lat lon h H" + rows("{id} {D}° {M}' {S}\" N {d}° {m}' {s}\" E {h} {H}"),
    "hemispheres between blanks": "id lat lon h H desc"
    + rows("{id} {D} {M} {S} N {d} {m} {s} E {h} {H} {text}"),
    "hemispheres first": "id lat lon h H" + rows("{id} N {D} {M} {S} E {d} {m} {s} {h} {H}"),
    "d m s": "id,lat_d,lat_m,lat_s,lon_d,lon_m,lon_s,h,H" + rows("{id},{D},{M},{S},{d},{m},{s},{h},{H}"),
    "min sec": "id,lat,min,sec,lon,min,sec,h,H" + rows("{id},{D},{M},{S},{d},{m},{s},{h},{H}"),
    "marks below": "id;Lat;;;Lon;;;h;H\n;°;';\";°;';\";m;m" + rows("{id};{D};{M};{S};{d};{m};{s};{h};{H}"),
    "words below": "id;Enlem;;;Boylam;;;h;H\n;derece;dakika;saniye;derece;dakika;saniye;;"
    + rows("{id};{D};{M};{S};{d};{m};{s};{h};{H}"),
    "one name thrice": "id,Lat,Lat,Lat,Lon,Lon,Lon,h,H" + rows("{id},{D},{M},{S},{d},{m},{s},{h},{H}"),
    "angles last": "id;h;H;lat;;;lon" + rows("{id};{h};{H};{D};{M};{S};{d};{m};{s}"),
    "ddmmss": "id,lat (ddmmss.ss),lon (dddmmss.ss),h,H"
    + rows("{id},{D}{M:02}{S:05.2f},{d}{m:02}{s:05.2f},{h},{H}"),
    "no header": rows("{id} {D} {M} {S} {d} {m} {s} {h} {H}"),
    "X and Y": "id,POINT_X,POINT_Y,h,H" + rows("{id},{lon},{lat},{h},{H}"),
}


@pytest.mark.parametrize("form", PROJECTED)
def test_map_coordinates(read, form):
    assert is_same(read.points(PROJECTED[form], TM33), (IDS, MAP))


@pytest.mark.parametrize("form", ANGLES)
def test_latitudes_and_longitudes(read, form):
    assert is_same(read.points(ANGLES[form]), (IDS, GEOGRAPHIC))


@pytest.mark.parametrize(
    "text",
    [
        "id,lat,lon\nA,0°30′00″S,70°15′00″W",
        "Punto,Latitud,Longitud\nA,0 30 00 S,70 15 00 O",
        "id,Latitude (S),Longitude (°W)\nA,0.5,70.25",
        "id,lat_deg,lat_min,lon_deg,lon_min\nA,-0,30,-70,15",
        "id,lat,,lon,\nA,0.5,South,70.25,West",
        "id,N/S,lat,E/W,lon\nA,S,0.5,W,70.25",
        "id,lat,lon,hem lat,hem lon\nA,0.5,70.25,S,W",
        "id,lat (ddmm.mm),NS,lon (dddmm.mm),EW\nA,0030.00,S,07015.00,W",
        "id,lat [DMS],lon [DMS]\nA,-0.3000,-70.1500",
    ],
)
def test_south_and_west(read, text):
    assert read.points(text)[1][0, :2] == pytest.approx([-70.25, -0.5])


@pytest.mark.parametrize(
    "pattern", ["{k},{n},{e},{h},{text}", "{k} {e} {n} {h} {text}", "{k}\t{n}\t{e}\t{h}\t10{k}"]
)
def test_pnezd_and_penzd(read, pattern):
    found = read.point_list(rows(pattern), TM33)
    assert np.column_stack([*found.positions[:2], found.fields["height"]]).tolist() == MAP[:, :3].tolist()
    assert (found.fields["id"].tolist(), len(found.fields)) == (["1", "2", "3"], 3)


@pytest.mark.parametrize(
    ("text", "offer"),
    [
        ("Piste;Itä;Pohjoinen;h;H" + PLAIN, "id=Piste; east=Itä; north=Pohjoinen"),
        ("id;E;N;h;Korkeus" + PLAIN, "H=Korkeus"),
        ("id;E;N;Wys. 1;Wys. 2" + PLAIN, "h=Wys. 1; H=Wys. 2"),
        ("id;E;N;h (klafter);H" + PLAIN, "h=h (klafter) [m]"),
        ("id;E;N;h;H\n;m;m;sajen;m" + PLAIN, "h=h (sajen) [m]"),
        ("id;E;N;h;H;E" + rows("{id};{e};{n};{h};{H};1.5"), "east=2"),
    ],
    ids=range(6),
)
def test_a_doubt_stops_the_run_and_offers_the_remedy(read, text, offer):
    with pytest.raises(InputError) as caught:
        read.points(text, TM33)
    assert re.search("put “(.*?)”", str(caught.value))[1] == offer
    assert is_same(read.points(text, TM33, columns=offer), (IDS, MAP))


def test_minutes_under_unknown_headers_are_asked_about(read):
    text = "id,lat,perc,mp,lon,perc2,mp2,h,H" + rows("{id},{D},{M},{S},{d},{m},{s},{h},{H}")
    offer = "lat_min=perc; lat_sec=mp; lon_min=perc2; lon_sec=mp2"
    with pytest.raises(InputError, match=offer):
        read.points(text)
    assert is_same(read.points(text, columns=offer), (IDS, GEOGRAPHIC))


@pytest.mark.parametrize(
    "columns",
    ["id north east h[mm] H(mm) -", "name, N, E, h [mm], H [mm]", "id=1; north=b, east=C; h[mm]=d; H=e [mm]"],
)
def test_the_user_says_it(read, columns):
    text = "a;b;c;d;e;f" + rows("{id};{n};{e};{mm};{MM};{text}")
    assert is_same(read.points(text, TM33, columns=columns), (IDS, MAP))
    assert read.point_list(text, TM33, columns=columns).fields["f"][0] == "nail"


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ("id east east", "each once"),
        ("id east north h H - -", "at most the 5"),
        ("colour=E", "by the words"),
        ("N=Undulation", "no column “Undulation”"),
        ("h=h [furlong]", "unit “furlong”"),
        ("h=E; east=E", "two roles"),
    ],
)
def test_faulty_instructions(read, columns, message):
    with pytest.raises(InputError, match=message):
        read.points("id;E;N;h;H" + PLAIN, TM33, columns=columns)


@pytest.mark.parametrize(
    "rest",
    [
        "A2 463790.994 4396557.916 1017.258",
        "A2 463790.994 4396557.916 1017.258 rock",
        "A2 463790.994 4396557.916 1017.258 12 m pole",
    ],
)
def test_a_missing_value_never_shifts_a_row(read, rest):
    lines = ("id E N h H desc" + rows("{id} {e} {n} {h} {H} {text}")).split("\n")
    with pytest.raises(InputError, match="line 3 has"):
        read.points("\n".join([*lines[:2], rest, *lines[3:]]), TM33)


def test_an_aligned_gap_is_an_empty_cell(read):
    text = "id E N h H" + rows("{id} {e:12} {n:12} {h:9} {H:9}").replace("1054.325", " " * 8)
    expected = MAP.copy()
    expected[1, 2] = np.nan
    assert is_same(read.points(text, TM33), (IDS, expected))


@pytest.mark.parametrize(
    "last", ["Media;460000.5;4395000.5;901.5;864.5", "Mid;462595.787;4394842.45;962.303;925.306"]
)
def test_a_last_point_is_no_total(read, last):
    assert len(read.points("id;E;N;h;H" + PLAIN + last, TM33)[0]) == 4


@pytest.mark.parametrize(
    ("text", "system", "warning"),
    [
        ("id,E,N,h" + rows("{id},{n},{e},{h}"), TM33, "east and north are swapped"),
        ("id,E,N,h" + rows("{id},{e},{n},{mm}"), TM33, "above any ground. If they are in mm"),
        ("id,E (ft),N (ft),h\nA,1488078.4,14416636.3,2855.2", TM33, "“h” states no unit"),
        (
            "id,lat,lon"
            + rows("{id},{D}.{M:02}0{k}75,{d}.{m:02}{k}125")
            + "A4,38.12341,31.05591\nA5,37.22141,30.45191",
            None,
            "dd.mmss",
        ),
        ("id,X,Y,Z\nA,4208830.372,2334850.215,4171267.176", None, "EPSG:4978"),
        ('id,lat,lon,h\nA,39.5,32.5,"1,054"', None, "marks thousands"),
    ],
    ids=range(6),
)
def test_a_likely_slip_is_named(read, text, system, warning):
    read.points(text, system)
    assert warning in " ".join(read.log.warnings)


def test_the_log_accounts_for_every_column_and_line(read):
    text = "Bridge survey\nNokta No;Sağa;Yukarı;h [mm];H [mm];PDOP;h" + rows("{id};{e};{n};{mm};{MM};1.5;")
    fields = read.point_list(text, TM33).fields
    assert read.log.notes[0] == "t.csv: line 1 is taken as a title and left out."
    assert read.log.notes[-1] == (
        "t.csv has 3 rows, and is read so: “Nokta No” as the id; “Sağa” as the easting, in metres; “Yukarı” as the "
        "northing, in metres; “h [mm]” as the ellipsoidal height, in millimetres; “H [mm]” as the orthometric height, "
        "in millimetres. Kept as they are: “PDOP”, “h”."
    )
    assert list(fields) == ["id", "ellipsoidal_height", "orthometric_height", "Nokta No", "PDOP", "h"]
    assert not read.log.warnings
