/* The settings word of {{top}}: what goes into s_axis_cfg_tdata for each frame. Generated; do not edit. */
#ifndef {{prefix}}_H
#define {{prefix}}_H

#include <stdint.h>

#define {{prefix}}_SETTINGS_BYTES {{bytes}}
{{constants}}
/* Each field holds a code; where the values have names, use the constants above. */
struct {{top}}_settings {
{{fields}}};

static inline void {{top}}_put(uint8_t *word, unsigned offset, unsigned width, uint32_t code) {
    unsigned bit;
    for (bit = 0; bit < width; ++bit) {
        word[(offset + bit) / 8] |= (uint8_t)(((code >> bit) & 1u) << ((offset + bit) % 8));
    }
}

/* Fills the word, whose byte 0 is tdata[7:0]. Returns 0, or -1 with the word unchanged if a code is out of range. */
static inline int {{top}}_pack(const struct {{top}}_settings *settings, uint8_t word[{{prefix}}_SETTINGS_BYTES]) {
    unsigned byte;
{{checks}}    for (byte = 0; byte < {{prefix}}_SETTINGS_BYTES; ++byte) {
        word[byte] = 0;
    }
{{puts}}    return 0;
}

{{functions}}#endif
