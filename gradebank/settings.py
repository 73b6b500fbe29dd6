"""Every setting comes from the environment, and has a default that works on one machine."""

import secrets
from datetime import timedelta
from importlib.util import find_spec
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from gradebank import environment as env
from gradebank.data_folder import DATABASE_FILE, data_folder, make_private_folder, stored_secret
from gradebank.resources import resource_folder

DATA_FOLDER = data_folder()
DEBUG = env.flag("GRADEBANK_DEBUG")
_named_database = env.database("DATABASE_URL")

SECRET_KEY = env.text("GRADEBANK_SECRET_KEY")
# Machines that share a database must share the secret, so a generated one is kept there, and read on starting.
SECRET_IS_IN_DATABASE = bool(_named_database) and not SECRET_KEY
SECRET_KEY = SECRET_KEY or (secrets.token_urlsafe(50) if _named_database else stored_secret(DATA_FOLDER))

# The address that users reach the site at.
SITE_URL = env.site("GRADEBANK_URL")
_site = urlsplit(SITE_URL)
_site_host = f"[{_site.hostname}]" if ":" in (_site.hostname or "") else _site.hostname
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *filter(None, [_site_host])]
CSRF_TRUSTED_ORIGINS = [SITE_URL] if SITE_URL else []
_hsts_seconds = int(env.number("GRADEBANK_HSTS_SECONDS", 365 * 24 * 3600))
if _site.scheme == "https":
    # Whoever forges this header only gives up their own encryption.
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_HSTS_SECONDS = _hsts_seconds
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True
# Gradebank has no TLS of its own, so an https site has a proxy.
TRUSTED_PROXIES = env.networks(
    "GRADEBANK_TRUSTED_PROXIES", "127.0.0.1,::1" if _site.scheme == "https" else ""
)
PROXY_COUNT = int(env.number("GRADEBANK_PROXY_COUNT", 1, least=1))
DATA_UPLOAD_MAX_NUMBER_FILES = 500  # above the bank's own limit, which has a better message

INSTALLED_APPS = [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django.forms",
    "axes",
    "django_ace",
    "django_htmx",
    "gradebank.web",
    "gradebank.accounts",
    "gradebank.courses",
    "gradebank.bank",
    "gradebank.coursework",
    "gradebank.insights",
    "gradebank.lti",
    "gradebank.api",
    "gradebank.operations",
]

MIDDLEWARE = [
    "gradebank.operations.monitoring.health.HealthMiddleware",
    "gradebank.api.errors.ApiErrorMiddleware",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "gradebank.web.serving.logs.RequestLogMiddleware",
    "csp.middleware.CSPMiddleware",
    "gradebank.lti.launch.frames.FrameMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "gradebank.operations.limits.BodyLimitMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "gradebank.operations.limits.RateLimitMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "gradebank.web.serving.errors.DatabaseOutageMiddleware",
    "axes.middleware.AxesMiddleware",
]

ROOT_URLCONF = "gradebank.urls"
WSGI_APPLICATION = "gradebank.wsgi.application"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [resource_folder("templates")],
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": [
                "django.templatetags.static",
                "gradebank.web.templatetags.display",
                "gradebank.manual.screens",
            ],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "gradebank.accounts.sign_on.context.ways_in",
            ],
        },
    }
]
FORM_RENDERER = "gradebank.web.forms.Renderer"

# Databases

_database: dict[str, Any] = _named_database or {
    "ENGINE": "django.db.backends.sqlite3",
    "NAME": make_private_folder(DATA_FOLDER) / DATABASE_FILE,
}
if _database["ENGINE"].endswith("sqlite3"):
    # A transaction takes the write lock at once, so two can never both read and then fail to write.
    _database["OPTIONS"] = {
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
    }
else:
    # A server that has gone silent is given up in seconds, not the system's quarter of an hour.
    _patience = {
        "connect_timeout": 3,
        "tcp_user_timeout": 10_000,
        "keepalives_idle": 5,
        "keepalives_interval": 2,
    }
    _database["OPTIONS"] = _patience | _database.get("OPTIONS", {})
# Nothing is kept in a session between transactions, not even a cursor, so a pooler may be in transaction mode.
_connections = {"CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True, "DISABLE_SERVER_SIDE_CURSORS": True}
DATABASES = {"default": _connections | _database}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

# Workers

REDIS_URL = env.redis("REDIS_URL")
EMBEDDED_WORKER = not REDIS_URL
CELERY_BROKER_URL = REDIS_URL or "memory://localhost/"
# Messages are acknowledged in memory, as a sweep replaces any that is lost. When Redis is told and fails to answer,
# Kombu never frees that message's place, and a worker with no place left never reads again, nor reconnects.
_redis_options = {"socket_connect_timeout": 2, "socket_timeout": 5, "ack_emulation": False}
CELERY_BROKER_TRANSPORT_OPTIONS = _redis_options if REDIS_URL else {"polling_interval": 0.1}
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_TASK_IGNORE_RESULT = True
CELERY_WORKER_CANCEL_LONG_RUNNING_TASKS_ON_CONNECTION_LOSS = (
    True  # it touches none of ours, and ends a warning
)
CELERY_WORKER_ENABLE_REMOTE_CONTROL = False
CELERY_WORKER_HIJACK_ROOT_LOGGER = False
CELERY_WORKER_PROC_ALIVE_TIMEOUT = 60  # by default, one that a busy machine takes 4 s to start is killed
SWEEP_SECONDS = env.number("GRADEBANK_SWEEP_SECONDS", 15, least=0.1)

# Signing in

SIGN_ON = env.Provider(
    env.issuer("GRADEBANK_OIDC_ISSUER"),
    env.text("GRADEBANK_OIDC_CLIENT_ID"),
    env.text("GRADEBANK_OIDC_CLIENT_SECRET"),
    env.domains("GRADEBANK_OIDC_DOMAINS"),
    env.text("GRADEBANK_OIDC_NAME", "your university account"),
).if_set()
PASSWORDS = env.passwords("GRADEBANK_PASSWORDS", SIGN_ON)
AUTH_USER_MODEL = "accounts.User"
SESSION_ENGINE = "gradebank.accounts.sessions"
AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "django.contrib.auth.backends.ModelBackend"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}"}
    for name in ("MinimumLengthValidator", "CommonPasswordValidator", "NumericPasswordValidator")
]
LOGIN_URL = LOGOUT_REDIRECT_URL = "sign-in"
LOGIN_REDIRECT_URL = "home"
# By account, as a whole class may share one campus address.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_USERNAME_CALLABLE = "gradebank.accounts.pages.sign_in.attempted_email"
AXES_CLIENT_IP_CALLABLE = "gradebank.web.serving.addresses.client_address"
AXES_FAILURE_LIMIT = 10
AXES_COOLOFF_TIME = timedelta(minutes=10)
AXES_RESET_ON_SUCCESS = AXES_DISABLE_ACCESS_LOG = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = AXES_VERBOSE = False
AXES_LOCKOUT_TEMPLATE = "accounts/locked_out.html"

CSRF_FAILURE_VIEW = "gradebank.web.serving.errors.csrf_failure"
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'self'"],
        "base-uri": ["'none'"],
        "object-src": ["'none'"],
        "form-action": ["'self'"],
        "frame-ancestors": ["'none'"],
    }
}

# LMSs

# Networks besides the public internet that an LMS may be on, such as 10.20.0.0/16.
LMS_NETWORKS = env.networks("GRADEBANK_LMS_NETWORKS")
# A request must end within a worker's lease.
LMS_TIMEOUT_SECONDS = min(max(env.number("GRADEBANK_LMS_TIMEOUT_SECONDS", 8), 1), 30)

# Mail

_mail = env.mail("EMAIL_URL")
MAIL_IS_SET_UP = bool(_mail)
vars().update(env.mail_settings(_mail))
DEFAULT_FROM_EMAIL = env.sender(
    "GRADEBANK_FROM_EMAIL", f"Gradebank <gradebank@{_site.hostname or 'localhost'}>"
)

# Pages

USE_I18N = False
TIME_ZONE = "UTC"

_ziamath = find_spec("ziamath")
assert _ziamath
STATIC_URL = "/static/"
STATICFILES_DIRS = [resource_folder("static"), ("fonts", Path(str(_ziamath.origin)).parent / "fonts")]
# Served from where they are installed, so there is no collectstatic step.
WHITENOISE_USE_FINDERS = True
WHITENOISE_IMMUTABLE_FILE_TEST = r"\.ttf$"

# Logs and metrics

METRICS_TOKEN = env.token("GRADEBANK_METRICS_TOKEN")
# A site with an address is read by a log collector, and one without by a person at a terminal.
_log_format = env.choice("GRADEBANK_LOG_FORMAT", ("json", "text"), "json" if SITE_URL else "text")
_log_level = env.choice(
    "GRADEBANK_LOG_LEVEL", ("info", "warning", "error"), "info" if _log_format == "json" else "warning"
).upper()
_formatter = {
    "json": "gradebank.web.serving.logs.JsonFormatter",
    "text": "gradebank.web.serving.logs.TextFormatter",
}[_log_format]
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"chosen": {"()": "logging.Formatter" if DEBUG else _formatter}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "chosen", "level": _log_level}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {
        "gradebank": {"level": _log_level},
        "django": {"handlers": [], "level": "WARNING"},
        # The line for each request says as much.
        **{name: {"level": "ERROR"} for name in ("axes", "django.request", "django.security.csrf")},
    },
}
