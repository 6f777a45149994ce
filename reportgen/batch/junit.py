"""A build's outcome as JUnit XML, a case per drive, which CI systems show as test results."""

import re
from pathlib import Path
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from reportgen.batch.build import BuildReport
from reportgen.batch.output.files import not_written, write_whole
from reportgen.core.errors import InputError, Place
from reportgen.core.language import Language
from reportgen.core.messages import msg
from reportgen.families.result import Result, Status, status_of
from reportgen.trains.result import TrainResult

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def write_junit(path: Path, data: bytes) -> None:
    """Replaces only an earlier report: the path may be a project that followed the option."""
    try:
        if path.exists() and not _is_report(path):
            message = msg("The file is no JUnit report and was left as it is. Name another.")
            raise InputError.at(Place(path), message)
        write_whole(path, data)
    except OSError as error:
        raise InputError(not_written(path, error)) from error


def _is_report(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        opening = file.read(1024)
    return not opening or b"<testsuite" in opening


def junit(report: BuildReport, strict: bool, language: Language) -> bytes:
    root = Element("testsuites", name="reportgen")
    for selection in report.selections:
        suite = SubElement(root, "testsuite", name=selection.project.number)
        for result in selection.drives:
            _case(suite, result, strict, language)
        for train in selection.trains:
            _train_case(suite, train, strict, language)
    if report.problems or report.out_of_date:
        suite = SubElement(root, "testsuite", name="files")
        for path in report.out_of_date:
            case = SubElement(suite, "testcase", classname="files", name=path)
            why = language.text(msg("{file} is out of date.", file=path))
            SubElement(case, "failure", type="out_of_date", message=why)
        for problem in dict.fromkeys(report.problems):
            case = SubElement(
                suite, "testcase", classname="files", name=str(problem.place.file or "build")
            )
            SubElement(case, "error", message=problem.describe(language))
    for element in (*root, root):
        for name, tag in (("tests", "testcase"), ("failures", "failure"), ("errors", "error")):
            element.set(name, str(len(element.findall(f".//{tag}"))))
    indent(root)
    text = _NOT_IN_XML.sub(" ", tostring(root, encoding="unicode"))
    return f'<?xml version="1.0" encoding="utf-8"?>\n{text}\n'.encode()


def _case(suite: Element, result: Result, strict: bool, language: Language) -> None:
    name = f"{result.tag} ({result.catalog})" if result.alternative else result.tag
    case = SubElement(suite, "testcase", classname=suite.get("name", ""), name=name)
    why = " ".join(
        [*(p.describe(language) for p in result.problems), *map(language.text, result.reservations)]
    )
    if result.status is Status.INVALID:
        SubElement(case, "error", type=result.status.value, message=why)
    elif not result.status.usable or (strict and result.status is Status.REVIEW):
        SubElement(case, "failure", type=result.status.value, message=why)
    else:
        SubElement(
            case, "system-out"
        ).text = f"{result.status}: {result.designation or result.size} {why}".strip()


def _train_case(suite: Element, train: TrainResult, strict: bool, language: Language) -> None:
    """For its own checks. Its parts have their cases."""
    if train.motor is None:
        return
    case = SubElement(suite, "testcase", classname=suite.get("name", ""), name=train.tag)
    status, why = status_of(train.checks), " ".join(map(language.text, train.remarks))
    if strict and status is Status.REVIEW:
        SubElement(case, "failure", type=status.value, message=why)
    else:
        SubElement(case, "system-out").text = f"{status}: {why}".strip()
