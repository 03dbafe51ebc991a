#include "figure/axis.h"

#include <float.h>
#include <math.h>

/* Keeps a tick that rounding has put just outside its axis. */
static const double SLACK = 1e-9;

Axis axis_up_to(double peak, const char *name) {
    return (Axis){AXIS_LINEAR, 0, peak > 1e-300 && isfinite(peak) ? 1.06 * peak : 1, name};
}

Axis axis_of_sites(int first, int count, const char *name) {
    return (Axis){AXIS_SITES, first - 0.5, first + count - 0.5, name};
}

Axis axis_around(AxisKind kind, double least, double most, const char *name) {
    const bool logarithmic = kind == AXIS_LOG;
    if (!(least <= most) || !isfinite(most - least) || (logarithmic && least <= 0))
        return (Axis){kind, logarithmic ? 1 : 0, logarithmic ? 10 : 1, name};
    if (most - least > 1e-6 * fabs(most))
        return (Axis){kind, least, most, name};
    const double margin = most == 0 ? 1 : fabs(most) / 2;
    return (Axis){kind, least - margin, most + (logarithmic ? 2 : 1) * margin, name};
}

Axis axis_of_decades(double least, double most, const char *name) {
    const Axis tight = axis_around(AXIS_LOG, fmax(least, 1e-300), fmin(most, 1e300), name);
    return (Axis){AXIS_LOG, 1 / round_up(1 / tight.from), round_up(1.02 * tight.to), name};
}

double axis_share(Axis axis, double value) {
    if (axis.kind != AXIS_LOG)
        return (value - axis.from) / (axis.to - axis.from);
    return (log(fmax(value, DBL_TRUE_MIN)) - log(axis.from)) / (log(axis.to) - log(axis.from));
}

double axis_value(Axis axis, double share) {
    return axis.kind == AXIS_LOG ? axis.from * pow(axis.to / axis.from, share)
                                 : axis.from + share * (axis.to - axis.from);
}

double round_up(double value) {
    const double decade = pow(10, floor(log10(value)));
    const double leading = value / decade - SLACK;
    if (leading <= 2)
        return decade * (leading <= 1 ? 1 : 2);
    return decade * (leading <= 5 ? 5 : 10);
}

static void add_tick(Ticks *ticks, Axis axis, double value) {
    const double share = axis_share(axis, value);
    if (ticks->count < MOST_TICKS && share > -SLACK && share < 1 + SLACK)
        ticks->values[ticks->count++] = value;
}

/* Counted down from the top, where the curves start. */
static Ticks log_ticks(Axis axis, double room) {
    Ticks ticks = {0};
    const double decades = log10(axis.to) - log10(axis.from);
    const int step =
        decades > 5 * room ? (int)round_up(decades / room) : (int)ceil(decades / room - SLACK);
    const int top = (int)floor(log10(axis.to) + SLACK);
    for (int i = (int)(decades / step) + 1; i >= 0; i--) {
        const double decade = pow(10, top - i * step);
        add_tick(&ticks, axis, decade);
        if (3 * decades <= room && decades < 2) {
            add_tick(&ticks, axis, 2 * decade);
            add_tick(&ticks, axis, 5 * decade);
        }
    }
    return ticks;
}

Ticks axis_ticks(Axis axis, double room) {
    room = fmin(fmax(room, 2.5), MOST_TICKS - 2);
    if (axis.kind == AXIS_LOG)
        return log_ticks(axis, room);
    Ticks ticks = {0};
    double step = round_up((axis.to - axis.from) / room);
    if (axis.kind == AXIS_SITES) {
        step = fmax(step, 1);
        if (step > 2 && axis.from > 0)
            add_tick(&ticks, axis, axis.from + 0.5);
    }
    for (int i = 0; i < MOST_TICKS; i++)
        add_tick(&ticks, axis, (ceil(axis.from / step - SLACK) + i) * step + 0.0);
    return ticks;
}

Label tick_label(Axis axis, double value) {
    if (axis.kind == AXIS_LOG && (axis.from < 1e-3 || axis.to > 1e4) &&
        (value < 0.09 || value > 101)) {
        const double exponent = floor(log10(value) + SLACK);
        return label_of("%.0fe%.0f", value / pow(10, exponent), exponent);
    }
    if (axis.kind == AXIS_LINEAR && axis.to < 5e-3 && value >= 0.9999e-3)
        return label_of("%.3ge-3", 1e3 * value); /* as the ticks below it */
    return number_short(value, 4);
}

double resample(const double *values, size_t stride, int count, int index, int pixels) {
    if (count <= pixels) {
        /* Measured from the nearer end, so that a symmetric profile stays symmetric. */
        const int inward = 2 * index < pixels ? index : pixels - 1 - index;
        const int site = (2 * inward + 1) * count / (2 * pixels);
        return values[stride * (size_t)(inward == index ? site : count - 1 - site)];
    }
    const double from = (double)index * count / pixels;
    const double to = (index + 1.0) * count / pixels;
    const size_t first = (size_t)from;
    const size_t last = (size_t)ceil(to) - 1;
    double sum = values[stride * first] * ((double)first + 1 - from);
    for (size_t site = first + 1; site < last; site++)
        sum += values[stride * site];
    return (sum + values[stride * last] * (to - (double)last)) / (to - from);
}

double resample_peak(const double *values, size_t stride, int count, int index, int pixels) {
    if (count <= pixels)
        return resample(values, stride, count, index, pixels);
    const int first = (int)ceil((double)index * count / pixels - 0.5);
    const int last = (int)floor((index + 1.0) * count / pixels - 0.5);
    double peak = 0;
    for (int site = first; site <= last; site++)
        peak = fmax(peak, values[stride * (size_t)site]);
    return peak;
}
