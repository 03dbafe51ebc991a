/* One plot of P against the site: all of P in d=1, and a cut through it in d=2. */
#ifndef UI_PANELS_PROFILE_H
#define UI_PANELS_PROFILE_H

#include "paint/cells/legend.h"
#include "ui/state.h"

typedef enum {
    LAYER_BARS,  /* only the first layer */
    LAYER_LIMIT, /* only the second: faint bars behind those */
    LAYER_CURVE,
    LAYER_DOTS
} LayerKind;

/* factor × values, which are by site of the model. */
typedef struct {
    LayerKind kind;
    terrace_model model;
    const double *values;
    double factor;
    Line line;
    Label label;
    int turn; /* along the cut that comes this many after the plot's own */
} Layer;

typedef struct {
    int count;
    Layer layers[MAX_PINS + CUT_COUNT + 4]; /* the first sets the x axis */
    const char *name;                       /* of the y axis */
} Profile;

void profile_add(Profile *profile, Layer layer);

/* The shape of the mode that the model does not have, scaled to this area. */
void profile_add_other_mode(Profile *profile, const terrace_solution *solution, terrace_mode mode,
                            double area);

/* Turns bars into curves, which are better for comparing shapes. */
void profile_use_curves(Profile *profile);

void profile_describe(const Canvas *canvas, const Profile *profile, Legend *legend);
void profile_draw(Canvas *canvas, Rect area, const Profile *profile, Cut cut);

/* "diagonal", with the sites that it runs through. */
Label cut_label(Cut cut, int size);

#endif
