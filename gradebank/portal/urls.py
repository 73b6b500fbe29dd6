from django.urls import include, path

from gradebank.portal import answering, opening, property_tables, review, written
from gradebank.portal.course import calendar_feed, lists, standing, topics
from gradebank.portal.exams import cover, saving
from gradebank.portal.pad.views import pad

in_a_course = [
    path("", lists.course, name="course"),
    path("assignments/<int:assignment_id>/", lists.assignment, name="assignment"),
    path("assignments/<int:assignment_id>/start/", cover.start, name="exam-start"),
    path("assignments/<int:assignment_id>/save/", saving.save, name="exam-save"),
    path("assignments/<int:assignment_id>/hand-in/", cover.hand_in, name="exam-hand-in"),
    path("assignments/<int:assignment_id>/try-again/", cover.try_again, name="exam-try-again"),
    path("problems/<int:item_id>/", opening.open_item, name="open-problem"),
    path("problems/<int:item_id>/practice/", opening.practise, name="practise"),
    path("grade/", standing.own_grade, name="own-grade"),
    path("practice/", topics.topics, name="topics"),
    path("tables/", property_tables.tables, name="property-tables"),
    path("work/<int:instance_id>/", answering.problem, name="work"),
    path("work/<int:instance_id>/reading/<str:part_id>/", answering.reading, name="work-reading"),
    path("work/<int:instance_id>/pad/", pad, name="work-pad"),
    path("work/<int:instance_id>/restart/", opening.restart, name="work-restart"),
    path("work/<int:instance_id>/solution/", review.solution, name="work-solution"),
    path("work/<int:instance_id>/question/<str:part_id>/", review.question_a_mark, name="work-appeal"),
    path("work/<int:instance_id>/pages/<str:part_id>/", written.pages, name="work-pages"),
    path("pages/<int:page_id>/", written.picture, name="written-page"),
]

urlpatterns = [
    path("", lists.home, name="home"),
    path("calendar/", calendar_feed.subscribe, name="calendar"),
    path("calendar/<slug:token>.ics", calendar_feed.feed, name="calendar-feed"),
    path("courses/<int:course_id>/", include(in_a_course)),
]
