/* libterrace: two atoms diffusing on a crystal terrace, as one walker in twice the dimension.
 *
 * The library never prints or exits and keeps no global state. Separate objects may be used from
 * separate threads. Every *_free accepts NULL. */
#ifndef TERRACE_TERRACE_H
#define TERRACE_TERRACE_H

#include <terrace/model.h>
#include <terrace/rates.h>
#include <terrace/simulation.h>
#include <terrace/solution.h>
#include <terrace/status.h>

#define TERRACE_VERSION "1.0.0"

#endif
