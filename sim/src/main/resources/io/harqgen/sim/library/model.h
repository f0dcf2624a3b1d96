/* {{top}} as a C99 library that takes whole frames. Generated; do not edit.
 *
 * This is the Verilog itself, compiled by Verilator. It gives the core's bits, but it is no independent check of them.
 *
{{keys}} */
#ifndef {{macro}}_MODEL_H
#define {{macro}}_MODEL_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define {{macro}}_MODEL_OK 0
/* The Verilog refused the frame. It cannot say why; 'harqgen run' can. */
#define {{macro}}_MODEL_REFUSED (-1)
/* A name, a value or a number of items is wrong. The Verilog has seen nothing of the frame. */
#define {{macro}}_MODEL_BAD_INPUT (-2)
/* The Verilog hung or broke the stream protocol, or memory ran out. Only a reset mends that. */
#define {{macro}}_MODEL_BROKEN (-3)

/* One core, which keeps its state from frame to frame. Use it from one thread at a time. */
typedef struct {{top}}_model {{top}}_model;

/* A core just after reset, or NULL if there is no memory for it. */
{{top}}_model *{{top}}_model_open(void);

void {{top}}_model_close({{top}}_model *model);

/* Resets the core, and drops what has been put. */
int {{top}}_model_reset({{top}}_model *model);

/* Appends items to an input field of the next frame. A bit is an item. If this fails, so does that frame's run. */
int {{top}}_model_put({{top}}_model *model, const char *field, const int64_t *items, int32_t count);

/* Sends the frame with settings such as "mod=16qam rv=2", and waits for its result. The next frame starts empty. */
int {{top}}_model_run({{top}}_model *model, const char *settings);

/* The number of items in an output field of the latest frame, or a status below 0. */
int32_t {{top}}_model_count({{top}}_model *model, const char *field);

/* Copies count of those items, from the one numbered first on. */
int {{top}}_model_get({{top}}_model *model, const char *field, int32_t first, int64_t *items, int32_t count);

/* The latest frame's clocks from its first input beat to its last output beat, with no gaps or stalls. */
int64_t {{top}}_model_clocks(const {{top}}_model *model);

/* The cause of the latest failure, and its fix. The text lasts until the next call. */
const char *{{top}}_model_message(const {{top}}_model *model);

#ifdef __cplusplus
}
#endif

#endif
