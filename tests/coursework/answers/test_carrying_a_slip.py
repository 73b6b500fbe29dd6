from tests.support.world import WALL

# Twenty times the conductivity gives 10 kW, which is too far off to carry as a mere number.
SLIPPED = WALL.replace("{q: 2 * q}", "{k: 20 * k}")


def test_a_named_slip_carries_from_one_submission_to_the_next(world):
    [world.item] = world.assign(world.own_problem(SLIPPED))
    world.submit(q="10 kW")
    [stored] = world.submit(T="220 °C").stored
    assert (stored.status, stored.carried_from) == ("carried", ["q"])


def test_it_stops_carrying_once_the_answer_is_changed(world):
    [world.item] = world.assign(world.own_problem(SLIPPED))
    world.submit(q="10 kW")
    world.submit(q="11 kW")
    [stored] = world.submit(T="240 °C").stored
    assert (stored.status, stored.slip) == ("incorrect", "too-far-off-to-carry")
