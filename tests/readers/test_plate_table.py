from datetime import date, datetime

import pytest

from reportgen.dates import read_date
from reportgen.readers.plate_table import read_plate


def read(text, **options):
    return [
        row.values for row in read_plate(text if isinstance(text, bytes) else text.encode(), "a", **options).readings
    ]


@pytest.mark.parametrize(
    "text",
    [
        "2019/5/1",
        "2019-05-01T09:30:00",
        "２０１９年５月１日(水)",
        "令和元年5月1日",
        "R1.5.1",
        "r01/05/01",
        "㋿1年5月1日",
        "H31.5.1",
        "20190501",
        "43586",
        "1-May-2019",
        "May 1, 2019",
        "2019/5/1 9:00",
    ],
)
def test_dates_as_sites_write_them(text):
    assert read_date(text, serial=True) == date(2019, 5, 1)


@pytest.mark.parametrize(
    "text",
    [
        "沈下板 P-1,,\n観測日,沈下量(mm),盛土高(m)\n2024/4/1,-843,2.0\n2024/4/13,-1139,2.0",
        "Date;Settlement [cm];Fill (cm)\n01.04.2024;-84,3;200\n13.04.2024;▲113,9;200",
        'date,settlement (mm),fill\n4/1/2024,−843,2\n4/8/2024,欠測,2\n4/13/2024,"-1,139",2',
        "測定日,沈下量(mm),累計沈下量(mm),盛土厚\nR6.4.1,-5,-843,2\nR6.4.13,-296,-1139,2",
        "date,settlement,fill\n2024-04-01,-0.843,2\n2024-04-13,-1.139,2",
    ],
)
def test_a_plate_as_people_save_it(text):
    assert read(text) == [
        {"date": date(2024, 4, 1), "settlement": -0.843, "fill": 2},
        {"date": date(2024, 4, 13), "settlement": -1.139, "fill": 2},
    ]


def test_one_plate_is_chosen_from_a_workbook_of_several(workbook):
    data = workbook(a=[["観測日", "経過日数", "P-1 (mm)", "P-2 (cm)"], [datetime(2024, 4, 1, 9), 30, 5, 7]])
    assert read(data, column="p-2") == [{"date": date(2024, 4, 1), "day": 30, "settlement": 0.07}]


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("date,settlement (mm)\n1/2/2024,3", ("ambiguous_date", 2)),
        ("date,settlement (mm)\n27.5.23,3", ("not_a_date", 2)),
        ("date,settlement (mm)\n2024/2/30,3", ("not_a_date", 2)),
        ("day,settlement\n0,0\n10,4", ("unit_needed", 1)),
        ("day,settlement\n0,0.5\n10,12.5", ("unit_needed", 1)),
        ("day,settlement (mm)\n,3", ("cell_empty", 2)),
        ("day,P-1 (mm)\n1,3", ("no_plate_table", None)),
    ],
)
def test_what_is_ambiguous_is_refused_with_its_row(refused, text, fault):
    assert refused(read, text) == fault
