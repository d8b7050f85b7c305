#pragma once

#include <d3d12.h>
