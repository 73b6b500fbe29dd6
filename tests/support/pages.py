"""Send a page's form as a browser would, hidden fields and all."""

import re
from html.parser import HTMLParser


class _Forms(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.found, self.select, self.textarea = [], None, None
        self.feed(page)

    def handle_starttag(self, tag, attrs):
        attrs = dict(attrs)
        if tag == "form":
            self.found.append((attrs.get("action"), {}))
        elif tag == "select":
            self.select = attrs["name"]
        elif tag == "option" and ("selected" in attrs or self.select not in self.fields):
            self.fields[self.select] = attrs.get("value", "")
        elif tag == "textarea" and "name" in attrs:
            self.textarea = attrs["name"]
            self.fields[self.textarea] = ""
        elif tag == "input" and "name" in attrs and attrs.get("type") != "file":
            if attrs.get("type") not in ("checkbox", "radio"):
                self.fields[attrs["name"]] = attrs.get("value", "")
            elif "checked" in attrs:
                self.fields[attrs["name"]] = attrs.get("value", "on")

    def handle_data(self, data):
        if self.textarea:
            self.fields[self.textarea] = data.removeprefix("\n").replace("\n", "\r\n")

    def handle_endtag(self, tag):
        self.textarea = None

    @property
    def fields(self):
        return self.found[-1][1]


class Tab:
    """The first form on a page that has this field, and this action if one is given."""

    def __init__(self, response, field, action=None):
        forms = _Forms(response.text).found
        action, self.fields = next(each for each in forms if field in each[1] and action in (None, each[0]))
        self.client, self.action = response.client, action or response.wsgi_request.get_full_path()

    def send(self, **changes):
        """None clears a tick box."""
        data = {name: value for name, value in (self.fields | changes).items() if value is not None}
        return self.client.post(self.action, data, follow=True)


def confirmed(response, **choices):
    """Press the button of the preview of a change, if that is what the page is."""
    if not (button := re.search(r'name="confirmed" value="(\w+)"', response.text)):
        return response
    return Tab(response, "csrfmiddlewaretoken", response.wsgi_request.get_full_path()).send(
        confirmed=button[1], **choices
    )
