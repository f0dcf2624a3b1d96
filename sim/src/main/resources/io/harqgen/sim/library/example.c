/* Sends one frame through {{top}}, and prints each output field. */
#include "{{top}}_model.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static {{top}}_model *model;

static int32_t checked(int32_t status) {
    if (status < 0) {
        fprintf(stderr, "%s\n", {{top}}_model_message(model));
        exit(1);
    }
    return status;
}

static void show(const char *field) {
    const int32_t count = checked({{top}}_model_count(model, field));
    printf("%s =", field);
    for (int32_t at = 0; at < count; ++at) {
        int64_t item;
        checked({{top}}_model_get(model, field, at, &item, 1));
        printf(" %" PRId64, item);
    }
    printf("\n");
}

int main(void) {
    model = {{top}}_model_open();
    if (!model) return 1;
{{puts}}    checked({{top}}_model_run(model, {{settings}}));
{{shows}}    {{top}}_model_close(model);
    return 0;
}
