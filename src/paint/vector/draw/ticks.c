#include "paint/vector/draw/ticks.h"

#include <math.h>

/* Keeps a tick that rounding has put just outside its axis. */
static const double SLACK = 1e-9;

static bool is_on_axis(double share) {
    return share > -SLACK && share < 1 + SLACK;
}

static void add_major(AxisTicks *ticks, double share, Label label) {
    if (!is_on_axis(share) || ticks->count == MOST_TICKS)
        return;
    ticks->places[ticks->count] = share;
    ticks->labels[ticks->count++] = label;
}

static void add_minor(AxisTicks *ticks, double share) {
    if (is_on_axis(share) && ticks->minor_count < MOST_MINOR_TICKS)
        ticks->minor_places[ticks->minor_count++] = share;
}

static double leading_digit(double step) {
    return round(step / pow(10, floor(log10(step) + SLACK)));
}

static double round_step(Axis axis, double room) {
    double step = round_up((axis.to - axis.from) / fmin(fmax(room, 1), MOST_TICKS / 2.0));
    for (int i = 0; i < 3 && floor(axis.to / step + SLACK) <= ceil(axis.from / step - SLACK); i++)
        step = round_up(step / 2.6);
    return axis.kind == AXIS_SITES ? fmax(step, 1) : step;
}

static int minor_steps(Axis axis, double step) {
    const int steps = leading_digit(step) == 2 ? 4 : 5;
    return axis.kind == AXIS_SITES ? (int)fmin(steps, step) : steps;
}

/* Evenly spaced values, which a short logarithmic axis gets too. */
static AxisTicks even_ticks(Axis axis, double room) {
    AxisTicks ticks = {0};
    const double step = round_step(axis, room);
    if (!(step > 0) || isinf(step))
        return ticks;
    const int decimals = (int)fmax(-floor(log10(step) + SLACK), 0);
    const int parts = minor_steps(axis, step);
    const double first_site = axis.from + 0.5;
    if (axis.kind == AXIS_SITES && first_site == 1 && step > 2)
        add_major(&ticks, axis_share(axis, 1), label_of("$1$"));
    for (int i = 0; i <= MOST_TICKS; i++) {
        const double value = (floor(axis.from / step) + i) * step;
        add_major(&ticks, axis_share(axis, value),
                  value == 0 ? label_of("$0$") : label_of("$%.*f$", decimals, value));
        for (int part = 1; part < parts; part++)
            add_minor(&ticks, axis_share(axis, value + step * part / parts));
    }
    return ticks;
}

/* The power of ten to leave out of numbers that reach up to 10^log10_largest. */
static double common_power(double log10_largest) {
    const double power = floor(log10_largest + SLACK);
    return power < -2 || power > 4 ? power : 0;
}

static AxisTicks with_factor(AxisTicks ticks, double power) {
    if (power != 0)
        ticks.factor = label_of("$×10^{%.0f}$", power);
    return ticks;
}

AxisTicks ticks_from_zero(double log10_top, double room) {
    const double power = common_power(log10_top);
    return with_factor(
        even_ticks((Axis){.kind = AXIS_LINEAR, .to = pow(10, log10_top - power)}, room), power);
}

static Label power_label(int digit, double exponent, bool plain) {
    if (plain)
        return label_of("$%.*f$", (int)fmax(-exponent, 0), digit * pow(10, exponent));
    return digit == 1 ? label_of("$10^{%.0f}$", exponent + 0.0)
                      : label_of("$%d×10^{%.0f}$", digit, exponent + 0.0);
}

/* Labels on every `step`-th decade, and minor ticks on the decades between. */
static AxisTicks sparse_decades(double from, double to, double step) {
    AxisTicks ticks = {0};
    const int parts = step <= 5 ? (int)step : minor_steps((Axis){.kind = AXIS_SITES}, step);
    for (int i = 0; i <= MOST_TICKS; i++) {
        const double exponent = (floor(from / step) + i) * step;
        add_major(&ticks, (exponent - from) / (to - from), power_label(1, exponent, false));
        for (int part = 1; part < parts; part++)
            add_minor(&ticks, (exponent + step * part / parts - from) / (to - from));
    }
    return ticks;
}

AxisTicks ticks_of_decades(double log10_from, double log10_to, double room) {
    const double decades = log10_to - log10_from;
    const double whole_decades = floor(log10_to + SLACK) - ceil(log10_from - SLACK) + 1;
    const double step = ceil(decades / fmin(fmax(room, 2), MOST_TICKS / 2.0) - SLACK);
    if (step > 1 && whole_decades > 3)
        return sparse_decades(log10_from, log10_to, step > 3 ? round_up(step) : step);

    AxisTicks ticks = {0};
    const bool between = whole_decades < 2 || (decades < 1.8 && room >= 3 * decades);
    const bool plain = between && log10_from > -2.5 && log10_to < 4.5;
    for (int i = 0; i <= MOST_TICKS; i++) {
        const double exponent = floor(log10_from) + i;
        for (int digit = 1; digit <= 9; digit++) {
            const double share = (exponent + log10(digit) - log10_from) / decades;
            if (digit == 1 || (between && (digit == 2 || digit == 5)))
                add_major(&ticks, share, power_label(digit, exponent, plain));
            else
                add_minor(&ticks, share);
        }
    }
    return ticks;
}

AxisTicks ticks_of_axis(Axis axis, double room) {
    if (axis.kind == AXIS_LOG && axis.to > 7 * axis.from)
        return ticks_of_decades(log10(axis.from), log10(axis.to), room);
    const double power =
        axis.kind == AXIS_SITES ? 0 : common_power(log10(fmax(fabs(axis.from), fabs(axis.to))));
    axis.from /= pow(10, power);
    axis.to /= pow(10, power);
    return with_factor(even_ticks(axis, room), power);
}
