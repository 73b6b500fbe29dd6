from django.urls import URLPattern, URLResolver, path

from gradebank.dashboard.authoring import composing, files, history, importing, printing, publishing, sharing
from gradebank.dashboard.authoring.editing import editor
from gradebank.problem.schema.text.markup import IMAGES_AT

_DRAFT = "bank/drafts/<int:draft_id>/"
_IMPORT = "bank/import/<int:import_id>/"
_PAPER = "assignments/<int:assignment_id>/paper/"

in_a_course: list[URLPattern | URLResolver] = [
    path("bank/new/", editor.new, name="bank-new"),
    path("bank/new/paste/", composing.paste, name="bank-paste"),
    path("bank/new/<slug:kind>/", composing.short, name="bank-short"),
    path("bank/share/", sharing.share, name="bank-share"),
    path("bank/offered/<int:offer_id>/", sharing.offer, name="bank-offer"),
    path("bank/offered/<int:offer_id>/take/", sharing.take, name="bank-offer-take"),
    path("bank/upload/", files.upload_files, name="bank-upload"),
    path("bank/import/", importing.start, name="bank-import"),
    path(_IMPORT, importing.report, name="bank-import-report"),
    path(f"{_IMPORT}<int:index>/", importing.question, name="bank-import-question"),
    path(f"{_IMPORT}publish/", importing.publish, name="bank-import-publish"),
    path(f"{_IMPORT}discard/", importing.discard, name="bank-import-discard"),
    path("bank/download/", files.download_all, name="bank-download-all"),
    path("bank/<int:problem_id>/edit/", editor.edit_problem, name="bank-edit"),
    path("bank/<int:problem_id>/history/", history.history, name="bank-history"),
    path("bank/<int:problem_id>/download/", files.download, name="bank-download"),
    path("bank/drafts/", publishing.drafts, name="bank-drafts"),
    path("bank/drafts/publish/", publishing.publish_all, name="bank-publish-all"),
    path(_DRAFT, editor.edit_draft, name="bank-draft"),
    path(f"{_DRAFT}vet/", publishing.vet, name="bank-vet"),
    path(f"{_DRAFT}report/", publishing.report, name="bank-report"),
    path(f"{_DRAFT}publish/", publishing.publish, name="bank-publish"),
    path(f"{_DRAFT}discard/", publishing.discard, name="bank-discard"),
    path(f"{_DRAFT}compare/<int:other_id>/", publishing.compare, name="bank-compare"),
    path(_PAPER, printing.choose, name="assignment-paper"),
    path(f"{_PAPER}sheets/", printing.sheets, {"is_key": False}, name="assignment-paper-sheets"),
    path(f"{_PAPER}key/", printing.sheets, {"is_key": True}, name="assignment-paper-key"),
]

site_wide: list[URLPattern | URLResolver] = [
    path(f"{IMAGES_AT}<str:name>", files.image, name="bank-image"),
    path("template.schema.json", files.schema, name="bank-schema"),
]
