#pragma once

#include <windows.h>
// After the types that it needs.
#include <vkd3d_d3dcommon.h>
