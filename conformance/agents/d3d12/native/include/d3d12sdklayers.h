#pragma once

#include <d3d12.h>  // It brings vkd3d_d3d12sdklayers.h.
