// A new course starts in the browser's time zone.
"use strict";

{
  const zones = document.querySelector("[data-guess-zone] [name=time_zone]");
  const own = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (zones && [...zones.options].some((option) => option.value === own)) zones.value = own;
}
