"""A clean table, written in random combinations of forms, gives the clean result or a message: never another number.

Some headers and units are made up, so that the reader cannot know them.
"""

import csv
import gzip
import io
import random
from datetime import datetime, timedelta

import numpy as np
import pytest

from geoid_plugin.common import InputError
from geoid_plugin.common.dates import decimal_year
from tests.tables.support import TM33, is_same

CASES = 150  # of each kind, for each seed
LANGUAGES = ["en", "tr", "de", "fr", "es", "pt", "it", "ru", "zh"]
CODE_PAGES = {"tr": "cp1254", "ru": "cp1251", "zh": "gbk"}
NAMES = {
    "id": "Point No|Nokta Adı|Punktnummer|Nom|Punto|Ponto|Nome|Пункт|点名",
    "east": "Easting|Sağa|Rechtswert|Est|Este|Leste|Est|Восток|东坐标",
    "north": "Northing|Kuzey|Hochwert|Nord|Norte|Norte|Nord|Север|北坐标",
    "lat": "Latitude|Enlem|Breite|Latitude|Latitud|Latitude|Latitudine|Широта|纬度",
    "lon": "Longitude|Boylam|Länge|Longitude|Longitud|Longitude|Longitudine|Долгота|经度",
    "h": "Ellip. Hgt|Elipsoit Kotu|ell. Höhe|H ellipsoïdale|Altura elipsoidal|Altura elipsoidal"
    "|Quota ell.|Высота элл.|大地高",
    "H": "Ortho. Hgt|Ortometrik Kot|Normalhöhe|Altitude|Cota|Altura ortométrica|Quota slm|Нормальная высота|正常高",
    "text": "Description|Açıklama|Bemerkung|Remarque|Observaciones|Descrição|Note|Примечание|备注",
    "date": "Date|Tarih|Datum|Date|Fecha|Data|Data|Дата|日期",
    "time": "Time|Saat|Uhrzeit|Heure|Hora|Hora|Ora|Время|时间",
    "year": "Year|Yıl|Jahr|Année|Año|Ano|Anno|Год|年",
    "month": "Month|Ay|Monat|Mois|Mes|Mês|Mese|Месяц|月",
    "day": "Day|Gün|Tag|Jour|Día|Dia|Giorno|День|日",
    "up": "dH|Düşey|Höhe|dZ|Vertical|Cota|Quota|Высота|高程",
    "from": "From Point|Başlangıç|Von|De|Desde|De|Da|От|起点",
    "to": "To Point|Bitiş|Nach|Vers|Hasta|Para|A|До|终点",
    "min": "min|dakika|Minuten|minutes|minutos|minutos|primi|мин|分",
    "sec": "sec|saniye|Sekunden|secondes|segundos|segundos|secondi|сек|秒",
    "total": "Total|Toplam|Summe|Somme|Suma|Soma|Totale|Итого|合计",
}
UNITS = {"m": 1, "mm": 1e-3, "cm": 1e-2, "millimeters": 1e-3, "usft": 1200 / 3937}


class Writer:
    """Collects columns, and writes them in one random form."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.language = self.random.randrange(len(LANGUAGES))
        self.is_knowable = self.chance(0.5)
        self.separator = self.random.choice([",", ";", "\t", "|", " "])
        self.unit_place = self.random.choice(["brackets", "suffix", "below", "above"])
        self.mark = self.random.choice(".,")
        self.columns = []

    def chance(self, share):
        return self.random.random() < share

    def nonsense(self):
        return "".join(self.random.choice("bdfgklmnprstvz") + self.random.choice("aeiou") for _ in range(3))

    def name(self, role):
        if not self.is_knowable and self.chance(0.2):
            return self.nonsense().capitalize()
        if role in NAMES and (role in ("min", "sec") or self.chance(0.8)):
            return NAMES[role].split("|")[self.language]
        return role.replace("text", "desc")

    def number(self, value, decimals):
        return f"{value:.{decimals}f}".replace(".", self.mark)

    def add(self, role, cells, unit="", name=None):
        self.columns.append((self.name(role) if name is None else name, unit, list(cells)))

    def add_lengths(self, **values):
        unit, size = self.random.choice([("", 1), *UNITS.items()])
        if not self.is_knowable and self.chance(0.2):
            unit, size = self.nonsense(), 0.7112
        for role, column in self.random.sample(list(values.items()), len(values)):
            self.add(role, (self.number(value / size, 8) for value in column), unit)

    def add_angle(self, role, values, form):
        letters = [("NS" if role == "lat" else "EW")[int(value < 0)] for value in values]
        signs = ["-" * int(value < 0) for value in values]
        whole = np.round(np.abs(values) * 3600, 3)
        parts = [(int(one // 3600), int(one // 60 % 60), self.number(one % 60 + 100, 3)[1:]) for one in whole]
        if form == "decimal":
            self.add(role, (self.number(value, 11) for value in values))
        elif form == "gon":
            self.add(role, (self.number(value / 0.9, 11) for value in values), "gon")
        elif form == "hemisphere":
            self.add(role, (self.number(abs(value), 11) for value in values))
            self.add("hemisphere", letters)
        elif form == "packed":
            cells = (
                f"{sign}{d}{self.mark}{m:02}{s.replace(self.mark, '')}"
                for sign, (d, m, s) in zip(signs, parts)
            )
            self.add(role, cells, "dd.mmss")
        elif form == "columns":
            self.add(role, (f"{sign}{d}" for sign, (d, _, _) in zip(signs, parts)))
            self.add("min", (str(m) for _, m, _ in parts))
            self.add("sec", (s for _, _, s in parts))
        else:
            self.add(role, (form.format(*part, letter) for part, letter in zip(parts, letters)))

    def add_description(self, count):
        if self.chance(0.4):
            texts = [
                self.random.choice(["", "nail", "bolt on bridge", "old mark 12", "7 m pole"])
                for _ in range(count)
            ]
            place = self.random.choice([1, len(self.columns)])
            self.columns.insert(place, (self.name("text"), "", texts))

    def content(self, has_totals=False):
        names, units, cells = zip(*self.columns)
        rows = [list(row) for row in zip(*cells)]
        if has_totals and self.chance(0.3):
            rows.append(self._totals(cells))
        unit_row = [[unit or "-" for unit in units]] * any(units)
        pattern = {"brackets": "{} ({})", "suffix": "{}_{}"}.get(self.unit_place)
        if pattern:
            header = [[pattern.format(name, unit) if unit else name for name, unit in zip(names, units)]]
        else:
            header = [names, *unit_row] if self.unit_place == "below" else [*unit_row, names]
        text = io.StringIO()
        ending = self.random.choice(["\n", "\r\n", "\r"])
        text.write(self.random.choice(["", "Survey 2024" + ending, "# checked" + 2 * ending]))
        if self.separator == " ":
            text.writelines(self.random.choice([" ", "   "]).join(row) + ending for row in header + rows)
        else:
            csv.writer(text, delimiter=self.separator, lineterminator=ending).writerows(header + rows)
        page = CODE_PAGES.get(LANGUAGES[self.language], "cp1252")
        encoding = self.random.choice(["utf-8", "utf-8-sig", "utf-16", page])
        data = text.getvalue().encode(encoding)
        return gzip.compress(data) if self.chance(0.1) else data

    def _totals(self, columns):
        figure, row = self.random.choice([np.sum, np.mean]), []
        for cells in columns[1:]:
            try:
                row.append(self.number(figure([float(cell.replace(",", ".")) for cell in cells]), 4))
            except ValueError:
                row.append("")
        return [self.random.choice([self.name("total"), "" if self.separator != " " else "-"]), *row]


def points(writer, read):
    generator = np.random.default_rng(writer.random.randrange(10**9))
    count = writer.random.randint(4, 9)
    ids = [writer.random.choice(["B0", "0", "N"]) + str(k + 1) for k in range(count)]
    writer.add("id", ids)
    levelled = generator.uniform(800, 1400, count).round(3)
    measured = levelled + generator.uniform(36.5, 37, count).round(3)
    if writer.chance(0.5):
        system = TM33
        x, y = generator.uniform([[4.5e5], [4.39e6]], [[5.1e5], [4.41e6]], (2, count)).round(3)
        writer.add_lengths(east=x, north=y)
    else:
        system = None
        x, y = generator.uniform(32, 33, (2, count)).round(5) * generator.choice([-1, 1], (2, 1))
        forms = [
            "decimal",
            "gon",
            "hemisphere",
            "packed",
            "columns",
            "{}°{}'{}\"{}",
            "{3}{0}-{1}-{2}",
            "{} {} {} {}",
        ]
        form = writer.random.choice(forms)
        for role, values in writer.random.sample([("lon", x), ("lat", y)], 2):
            writer.add_angle(role, values, form)
    writer.add_lengths(h=measured, H=levelled)
    writer.add_description(count)
    content = writer.content(has_totals=True)
    return content, lambda: read.points(content, system), (ids, np.c_[x, y, measured, levelled])


def series(writer, read):
    generator = np.random.default_rng(writer.random.randrange(10**9))
    hours = writer.random.choice([0, 9])
    moments = [datetime(2023, 1, 15, hours) + timedelta(days=17 * k) for k in range(6)] * 2
    ids = writer.random.choice([["R1", "P2"], ["101", "102"]])
    writer.add("id", np.repeat(ids, 6))
    if pattern := writer.random.choice(["%Y-%m-%d", "%d.%m.%y", "%d/%m/%Y", "%m/%d/%y", "%d-%b-%Y", ""]):
        writer.add("date", (moment.strftime(pattern) for moment in moments))
    else:
        for part in "year", "month", "day":
            writer.add(part, (str(getattr(moment, part)) for moment in moments))
    if hours:
        writer.add("time", (f"{moment:%H:%M}" for moment in moments))
    offsets = generator.normal(0, 0.003, (12, 3)).round(4)
    offsets[[0, 6]] = 0
    writer.add_lengths(**dict(zip(["east", "north", "up"], offsets.T)))
    sigmas = generator.uniform(0.001, 0.004, (12, 3 * writer.chance(0.4))).round(4)
    writer.add_lengths(**dict(zip(["sE", "sN", "sU"], sigmas.T)))
    writer.add_description(12)
    content = writer.content()
    return (
        content,
        lambda: read.series(content),
        (ids, np.c_[list(map(decimal_year, moments)), offsets, sigmas]),
    )


def baselines(writer, read):
    generator = np.random.default_rng(writer.random.randrange(10**9))
    ends = [("ISTA", "682"), ("682", "0994"), ("0994", "ISTA"), ("ISTA", "382")]
    for role, names in zip(["from", "to"], zip(*ends)):
        writer.add(role, names)
    vectors, sigmas = (
        generator.normal(0, 3000, (4, 3)).round(3),
        generator.uniform(0.002, 0.01, (4, 3)).round(3),
    )
    writer.add_lengths(**dict(zip(["dX", "dY", "dZ"], vectors.T)))
    writer.add_lengths(**dict(zip(["Std Dev X", "Std Dev Y", "Std Dev Z"], sigmas.T)))
    correlations = np.tile(np.eye(3), (4, 1, 1))
    if writer.chance(0.5):
        for name, (i, j) in {"rxy": (0, 1), "rxz": (0, 2), "ryz": (1, 2)}.items():
            correlations[:, i, j] = correlations[:, j, i] = generator.uniform(-0.4, 0.4, 4).round(2)
            writer.add(name, (writer.number(value, 2) for value in correlations[:, i, j]))
    writer.add_description(4)
    covariances = 1e6 * correlations * sigmas[:, :, None] * sigmas[:, None, :]
    content = writer.content()
    return content, lambda: read.baselines(content), (ends, np.c_[vectors, covariances.reshape(4, 9)])


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize(("kind", "tolerance"), [(points, 1e-7), (series, 1e-7), (baselines, 1e-3)])
def test_the_clean_result_or_a_message(read, kind, tolerance, seed):
    knowable, unaided = 0, 0
    for case in range(seed * CASES, (seed + 1) * CASES):
        writer = Writer(case)
        content, attempt, clean = kind(writer, read)
        knowable += writer.is_knowable
        try:
            found = attempt()
        except InputError:
            continue
        assert is_same(found, clean, tolerance), (case, content)
        unaided += writer.is_knowable
    print(f"{unaided} of {knowable} tables with known headers and units are read unaided.")
    assert unaided >= 0.9 * knowable
