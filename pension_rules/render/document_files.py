"""A report as the bytes of a file, by the ending of the file's name."""

from collections.abc import Callable, Mapping

from pension_rules.render.document import Document, document_csv, document_text, document_xlsx
from pension_rules.render.document_html import document_html

FILES: Mapping[str, Callable[[Document], bytes]] = {
    "html": lambda document: document_html(document).encode(),
    "xlsx": document_xlsx,
    "csv": lambda document: document_csv(document).encode(),
    "txt": lambda document: f"{document_text(document)}\n".encode(),
}
