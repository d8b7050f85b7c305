// With its neighbours, gives vkd3d's headers the names that Windows has for them.
#pragma once

#define NOMINMAX
#define WIDL_EXPLICIT_AGGREGATE_RETURNS
#define typeof __typeof__
#include <vkd3d_windows.h>

#include <type_traits>

#define IID_PPV_ARGS(object) \
  __vkd3d_uuidof<std::remove_reference_t<decltype(**(object))>>(), reinterpret_cast<void**>(object)
