/* The registers of {{top}}_axi, and a driver for them, in C99 or C++. Generated; do not edit.
 * No function waits or takes a lock. Push from one thread at a time, and pop from one at a time. */
#ifndef {{prefix}}_H
#define {{prefix}}_H

#include <stdint.h>

#include "{{top}}.h"

/* To reach the registers in another way, define these two before you include this file. */
#ifndef {{prefix}}_READ
#define {{prefix}}_READ(base, offset) (*(volatile uint32_t*)((base) + (offset)))
#endif
#ifndef {{prefix}}_WRITE
#define {{prefix}}_WRITE(base, offset, value) (*(volatile uint32_t*)((base) + (offset)) = (value))
#endif

#define {{prefix}}_IDENTITY {{identity}}
#define {{prefix}}_BUS_BYTES {{bytes}}
#define {{prefix}}_QUEUE_DEPTH {{depth}}

/* A name with REG is an offset in bytes, and those under it are masks. */
{{registers}}
/* The code of a setting that has no constant default. A push refuses it. */
#define {{prefix}}_UNSET 0xffffffffu

enum {{top}}_axi_outcome {
    {{prefix}}_OK = 0,
    {{prefix}}_WRONG_CORE = -1,  /* The hardware at this address is not the one that this file was made for */
    {{prefix}}_BAD_SETTING = -2, /* A setting is unset, or its code is out of range */
    {{prefix}}_BAD_SIZE = -3,    /* A size is out of range, or is NO_PACKET where the settings call for a packet */
    {{prefix}}_FULL = -4,        /* The queue of entries has no room; try again later */
    {{prefix}}_EMPTY = -5        /* No result waits; try again later */
};

/* What a frame needs beside its data. */
struct {{top}}_axi_entry {
{{entry}}};

/* What became of a frame. If it was refused, the other members and its output mean nothing. */
struct {{top}}_axi_result {
    int refused;
    uint32_t items; /* In the first output's packet, without the padding */
{{status}}};

static inline enum {{top}}_axi_outcome {{top}}_axi_probe(uintptr_t base) {
    uint32_t identity = {{prefix}}_READ(base, {{prefix}}_REG_IDENTITY);
    return identity == {{prefix}}_IDENTITY ? {{prefix}}_OK : {{prefix}}_WRONG_CORE;
}

/* Gives each setting its default, and makes each packet one frame. */
static inline void {{top}}_axi_defaults(struct {{top}}_axi_entry* entry) {
{{defaults}}}

{{rules}}static inline uint32_t {{top}}_axi_word(const uint8_t* bytes) {
    return (uint32_t)bytes[0] | (uint32_t)bytes[1] << 8 | (uint32_t)bytes[2] << 16 | (uint32_t)bytes[3] << 24;
}

/* Queues an entry for one frame or, if kept, for every frame until another entry waits. Push before the data starts. */
static inline enum {{top}}_axi_outcome {{top}}_axi_push(uintptr_t base, const struct {{top}}_axi_entry* entry, int kept) {
    uint32_t command = kept ? {{prefix}}_COMMAND_PUSH_KEPT : {{prefix}}_COMMAND_PUSH_ONCE;
{{checks}}    if (!({{prefix}}_READ(base, {{prefix}}_REG_STATUS) & {{prefix}}_STATUS_ROOM)) return {{prefix}}_FULL;
{{writes}}    {{prefix}}_WRITE(base, {{prefix}}_REG_COMMAND, command);
    return {{prefix}}_OK;
}

/* Takes the oldest result from its queue. */
static inline enum {{top}}_axi_outcome {{top}}_axi_pop(uintptr_t base, struct {{top}}_axi_result* result) {
    uint32_t word = {{prefix}}_READ(base, {{prefix}}_REG_RESULT);
    if (!(word & {{prefix}}_RESULT_VALID)) return {{prefix}}_EMPTY;
    result->refused = (word & {{prefix}}_RESULT_REFUSED) != 0;
    result->items = word & {{prefix}}_RESULT_ITEMS;
{{reads}}    {{prefix}}_WRITE(base, {{prefix}}_REG_COMMAND, {{prefix}}_COMMAND_POP_RESULT);
    return {{prefix}}_OK;
}

/* Ends every frame that is queued or under way. Each still gives its packets and its result, refused unless it was as
 * good as done. Input is dropped until the next push, so stop the DMA, or let it finish, before that. */
static inline void {{top}}_axi_flush(uintptr_t base) {
    {{prefix}}_WRITE(base, {{prefix}}_REG_COMMAND, {{prefix}}_COMMAND_FLUSH);
}

/* Whether a flush has frames left to end. Until then a push gives FULL. */
static inline int {{top}}_axi_flushing(uintptr_t base) {
    return ({{prefix}}_READ(base, {{prefix}}_REG_STATUS) & {{prefix}}_STATUS_FLUSHING) != 0;
}

/* Chooses the events that raise irq. */
static inline void {{top}}_axi_enable(uintptr_t base, uint32_t events) {
    /* The masks of ENABLE are those of EVENTS. */
    {{prefix}}_WRITE(base, {{prefix}}_REG_ENABLE, events);
}

/* Returns the events since the last call, and clears them. In a handler, call this first and then pop until EMPTY. */
static inline uint32_t {{top}}_axi_take_events(uintptr_t base) {
    uint32_t events = {{prefix}}_READ(base, {{prefix}}_REG_EVENTS);
    {{prefix}}_WRITE(base, {{prefix}}_REG_EVENTS, events);
    return events;
}

#endif
