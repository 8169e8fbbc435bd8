"""pension-rules serve"""

from pathlib import Path

import click

from pension_rules.cli.options import folders_option
from pension_rules.files.law.opening import open_law
from pension_rules.web.server import listen


@click.command("serve")
@click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True, help="0 takes any free port.")
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@folders_option
def command(port: int, host: str, folders: tuple[Path, ...]) -> None:
    """Serve the counselor's page, the analyst's page and POST /api/estimate until Ctrl+C."""
    law = open_law(folders)
    server = listen(host, port)
    if not server.loopback:
        click.echo(
            "warning: other computers can reach this address. There is no sign-in and no encryption, so members' facts"
            " would cross the network in the clear. Put it behind a proxy that gives both.",
            err=True,
        )
    click.echo(f"The counselor's page is at {server.url}")
    click.echo(f"The analyst's page is at {server.url}bills\nPress Ctrl+C to stop.", err=True)
    server.run(law)
