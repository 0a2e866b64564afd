"""Reads the XML files in oxt/ and fills in their $names, as values and never as markup."""

from __future__ import annotations

from pathlib import Path
from string import Template

from lxml import etree

from gc_core import InkwrightError
from pythonpath.inkwright_writer.product import Product

XML_ENDINGS = (".xml", ".xcu", ".xcs", ".xdl")


def read_template(path: Path, product: Product) -> etree._Element:
    parser = etree.XMLParser(remove_comments=True, remove_blank_text=True)
    try:
        root = etree.fromstring(path.read_bytes(), parser)
    except etree.XMLSyntaxError as error:
        raise InkwrightError(f"{path}:{error.lineno}: {error.msg}") from None
    values = {**product._asdict(), "locales": " ".join(product.locales)}
    for element in root.iter():
        if element.text:
            element.text = Template(element.text).substitute(values)
        for name, value in element.items():
            element.set(name, Template(str(value)).substitute(values))
    return root


def to_bytes(root: etree._Element) -> bytes:
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True)
