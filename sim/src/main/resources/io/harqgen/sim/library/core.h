// The settings and ports of {{top}}. Generated; do not edit.
#pragma once

#include "layout.h"

#define HQ_MODEL {{top}}_model
#define HQ_FUNCTION(name) {{top}}_model_##name

namespace hq {
namespace {

constexpr uint64_t kMostItems = {{most_items}};
constexpr uint64_t kLongestSilence = {{longest_silence}};

const Layout kLayout = {
    {{settings_bits}},
    {
{{settings}}    },
    {
{{inputs}}    },
    {
{{outputs}}    },
};

} // namespace
} // namespace hq
