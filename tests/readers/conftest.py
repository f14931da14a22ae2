import io

import pytest
from openpyxl import Workbook

from reportgen.notice import Refusal


@pytest.fixture
def workbook():
    def save(**sheets):
        book = Workbook()
        book.remove(book.active)
        for title, rows in sheets.items():
            sheet = book.create_sheet(title)
            for row in rows:
                sheet.append(row)
        book.save(saved := io.BytesIO())
        return saved.getvalue()

    return save


@pytest.fixture
def refused():
    """The code and line of the first fault that a reader raises."""

    def call(reader, *arguments, **options):
        with pytest.raises(Refusal) as caught:
            reader(*arguments, **options)
        fault = caught.value.faults[0]
        return fault.code.removeprefix("readers."), fault.place.line

    return call
