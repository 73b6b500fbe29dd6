"""Filters and tags that every template has."""

from collections.abc import Mapping
from datetime import datetime, timedelta, tzinfo
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from django import template
from django.template.context import Context
from django.utils import dateformat, timezone
from django.utils.safestring import SafeString, mark_safe

from gradebank.web.rounding import half_up

register = template.Library()
register.filter(half_up)


@register.filter
def points(value: Fraction | Decimal | float | None) -> str:
    """To two decimals at most."""
    return "" if value is None else f"{half_up(value, 2):f}".rstrip("0").removesuffix(".")


@register.filter
def percent(share: Fraction | float | None) -> str:
    """A whole number, which is 0% or 100% only when that is exact."""
    if share is None:
        return ""
    rounded = int(100 * half_up(share, 2))
    return f"{min(max(rounded, 1), 99) if 0 < share < 1 else rounded}%"


@register.filter
def when(moment: datetime | None) -> str:
    """In the time zone of the course whose page this is."""
    if moment is None:
        return ""
    zone = timezone.get_current_timezone()
    return _minute(int(moment.timestamp() // 60), zone, timezone.now().astimezone(zone).year)


@lru_cache(maxsize=1024)
def _minute(since_epoch: int, zone: tzinfo, this_year: int) -> str:
    local = datetime.fromtimestamp(60 * since_epoch, zone)
    return dateformat.format(local, "D j M, H:i T" if local.year == this_year else "j M Y, H:i T")


@register.filter
def span(length: timedelta) -> str:
    """In the largest unit of which it has two or more."""
    seconds = max(int(length.total_seconds()), 0)
    for size, unit in ((86400, "days"), (3600, "h"), (60, "min")):
        if seconds >= 2 * size:
            return f"{seconds // size} {unit}"
    return f"{seconds} s"


@register.filter
def length_of_time(length: timedelta | None) -> str:
    """In its two largest units, and never rounded up: “1 h 30 min”."""
    if length is None:
        return ""
    left = max(int(length.total_seconds()), 0)
    told: list[str] = []
    for size, unit in ((3600, "h"), (60, "min"), (1, "s")):
        count, left = divmod(left, size)
        if count or told:
            told.append(f"{count} {unit}" if count else "")
    return " ".join(told[:2]).strip() or "0 s"


@register.filter
def value_for(mapping: Mapping[object, object], key: object) -> object:
    """A template's dot cannot look up a key that is in a variable."""
    return mapping.get(key)


@register.simple_tag(takes_context=True)
def current(context: Context, *sections: str) -> SafeString:
    """Marks a link in a menu if the page lies in one of these sections, by the start of its route's name."""
    match = getattr(context.get("request"), "resolver_match", None)
    is_current = match is not None and (match.url_name or "").startswith(sections)
    return mark_safe(' aria-current="page"' if is_current else "")
