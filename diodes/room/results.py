"""The teacher's download: a row for each student, with a few columns for each activity."""

from diodes.files.spelling import defused_within
from diodes.files.writing.sheets import csv_of
from diodes.room.activities.activity import Activity, Moment, Row
from diodes.room.replies import Record
from diodes.room.roster import Roster


class Report(Record):
    """One activity's part of the results, with a row for each student who took part."""

    title: str
    columns: tuple[str, ...]
    rows: dict[int, Row]


def report_of(activity: Activity, moment: Moment) -> Report:
    rows = {student: activity.row(student, moment) for student in activity.arrivals}
    return Report(f"{activity.NAME}, {activity.data['title']}", activity.columns(), rows)


def table_of(roster: Roster, reports: list[Report]) -> list[Row]:
    header: Row = ["nickname", "name", "removed"]
    for place, report in enumerate(reports, 1):
        header += [f"{place}. {report.title}: {column}" for column in report.columns]
    rows = [header]
    for number, student in enumerate(roster.students):
        row: Row = [student.nickname, student.typed, "yes" if student.removed else "no"]
        for report in reports:
            row += report.rows.get(number) or [""] * len(report.columns)
        rows.append(row)
    return rows


def as_csv(table: list[Row]) -> str:
    return csv_of([[defused_within(str(cell)) for cell in row] for row in table]).decode()
