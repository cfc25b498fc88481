"""How a handler says no."""


class Refusal(Exception):
    """Becomes a page with this title and text, which also gives back any answers that were sent."""

    def __init__(self, status: int, title: str, text: str) -> None:
        super().__init__(title)
        self.status = status
        self.title = title
        self.text = text


def not_found() -> Refusal:
    return Refusal(404, "There is no such page", "Check that the address was copied whole.")
