// The parts of an exported program that are the same in all. Each starts at a line "//# NAME", and is
// printed only if something after it mentions that name.

//# CHECK
#define CHECK(...) check(__VA_ARGS__, #__VA_ARGS__)
void check(HRESULT result, const char* call) {
  if (FAILED(result)) std::printf("Error 0x%08x from %s\n", unsigned(result), call), std::exit(2);
}
//# NEED
#define NEED(condition) CHECK((condition) ? S_OK : E_NOTIMPL)
//# ptr
template <class T> const T* ptr(const T& value) { return &value; }
//# list
template <class T> const T* list(std::initializer_list<T> values) { return values.begin(); }
//# Vertex
struct Vertex { float position[4], color[4], clip_distance[4]; };

//# create_window
HWND create_window() {
#ifdef _WIN32
  return CreateWindowA("static", "test", WS_POPUP, 0, 0, 64, 64, nullptr, nullptr, nullptr, nullptr);
#else  // Nothing is presented, so DXVK Native can do without a real one.
  setenv("DXVK_CONFIG", "dxgi.deferSurfaceCreation=True;d3d9.deferSurfaceCreation=True", 0);
  return calloc(1, 4096);
#endif
}

//# create_direct3d9
// A vendor of 0 stands for any.
HRESULT create_direct3d9(IDirect3D9** direct3d, DWORD vendor) {
  D3DADAPTER_IDENTIFIER9 adapter{};
  if ((*direct3d = Direct3DCreate9(D3D_SDK_VERSION))) (*direct3d)->GetAdapterIdentifier(0, 0, &adapter);
  return *direct3d && (vendor == 0 || vendor == adapter.VendorId) ? S_OK : D3DERR_NOTAVAILABLE;
}

//# create_d3d10_1
HRESULT create_d3d10_1(D3D10_FEATURE_LEVEL1 level, ID3D10Device1** device) {
#ifdef _WIN32
  const auto entry = reinterpret_cast<void (*)()>(GetProcAddress(LoadLibraryA("d3d10_1.dll"), "D3D10CreateDevice1"));
  const auto create = reinterpret_cast<decltype(&D3D10CreateDevice1)>(entry);
  return create ? create(nullptr, D3D10_DRIVER_TYPE_HARDWARE, nullptr, 0, level, D3D10_1_SDK_VERSION, device) : E_FAIL;
#else  // In DXVK Native it is an interface of a Direct3D 11 device.
  const auto wanted = D3D_FEATURE_LEVEL(level);
  ID3D11Device* parent;
  CHECK(D3D11CreateDevice(0, D3D_DRIVER_TYPE_HARDWARE, 0, 0, &wanted, 1, D3D11_SDK_VERSION, &parent, 0, 0));
  return parent->QueryInterface(IID_PPV_ARGS(device));
#endif
}

//# shader
// The code means the same as the HLSL. To use the HLSL, define COMPILE_HLSL and link d3dcompiler.
std::vector<DWORD> shader([[maybe_unused]] const char* profile, [[maybe_unused]] const char* hlsl, std::vector<DWORD> code) {
#ifdef COMPILE_HLSL
  ID3DBlob* blob;
  CHECK(D3DCompile(hlsl, std::strlen(hlsl), nullptr, nullptr, nullptr, "main", profile, 0, 0, &blob, nullptr));
  code.assign((DWORD*)blob->GetBufferPointer(), (DWORD*)blob->GetBufferPointer() + blob->GetBufferSize() / 4);
#endif
  return code;
}

//# Plane
using Texel = std::array<double, 4>;
struct Run { int count; Texel low, high = low; };  // What the next samples may hold, by row, pixel and sample.
struct Plane {
  const char* name;
  int width, height, samples, channels;
  std::vector<Run> allowed;
  std::vector<Texel> texels = std::vector<Texel>(width * height * samples);
};
//# Words
using Words = std::array<UINT, 4>;
//# bits
double bits(Words w, int shift, int n) { return w[shift / 32] >> shift % 32 & ~0u >> (32 - n); }
//# signed_bits
double signed_bits(Words w, int shift, int n) { return bits(w, shift, n) - std::ldexp(bits(w, shift + n - 1, 1), n); }
//# float32
double float32(Words w, int shift) { return std::bit_cast<float>(w[shift / 32]); }
//# small_float
double small_float(Words w, int shift, int n) {
  const int m = n == 16 ? 10 : n - 5, exponent = int(bits(w, shift + m, 5));
  const double fraction = bits(w, shift, m), sign = n == 16 && bits(w, shift + 15, 1) ? -1 : 1;
  if (exponent == 31) return fraction ? NAN : sign * INFINITY;
  return sign * std::ldexp(fraction + (exponent ? 1 << m : 0), (exponent ? exponent : 1) - 15 - m);
}
//# to_srgb
double to_srgb(double value) { return value <= 0.0031308 ? 12.92 * value : 1.055 * std::pow(value, 1 / 2.4) - 0.055; }
//# to_code
double to_code(double value, int highest) { return double(std::llrint(value * highest)); }

//# store
void store(Plane& plane, RECT area, const void* rows, int pitch, int stride, int size, Texel (*decode)(Words)) {
  for (int y = area.top; y < area.bottom; ++y) {
    for (int i = 0; i < (area.right - area.left) * plane.samples; ++i) {
      Words w{};
      std::memcpy(&w, static_cast<const BYTE*>(rows) + (y - area.top) * pitch + i * stride, size);
      plane.texels[(y * plane.width + area.left) * plane.samples + i] = decode(w);
    }
  }
}

//# tally
// A value is the number of thresholds that it is above.
void tally(Plane& plane, int sample, const BYTE* rows, int pitch) {
  for (int i = 0; sample < plane.samples && i < plane.width * plane.height; ++i) {
    const BYTE* bgra = rows + i / plane.width * pitch + i % plane.width * 4;
    for (int c = 0; c < 4; ++c) plane.texels[i * plane.samples + sample][c] += bgra[c < 3 ? 2 - c : 3] != 0;
  }
}

//# count_changed
int count_changed(const void* rows, int pitch, int size, int width, int height, BYTE mark) {
  int changed = 0;
  for (int i = 0; i < width * height; ++i) {
    const BYTE* texel = static_cast<const BYTE*>(rows) + i / width * pitch + i % width * size;
    changed += std::vector(texel, texel + size) != std::vector(size, mark);
  }
  return changed;
}

//# count_wrong
// -0 is below 0, and NAN above INFINITY.
auto order(double v) { return std::array{double(std::isnan(v)), std::isnan(v) ? 0 : v, double(v != 0 || !std::signbit(v))}; }
int count_wrong(const Plane& plane, const std::vector<Run>& allowed, int listed = 20) {
  const auto print = [&](const char* label, const Texel& texel) {
    for (int c = 0; c < plane.channels; ++c) std::printf("%s %.10g", c ? "" : label, texel[c]);
  };
  int i = 0, wrong = 0;
  for (const auto& [count, low, high] : allowed) {
    for (const int end = i + count; i < end; ++i) {
      bool right = true;
      for (int c = 0; c < plane.channels; ++c)
        right = right && order(low[c]) <= order(plane.texels[i][c]) && order(plane.texels[i][c]) <= order(high[c]);
      if (right || ++wrong > listed) continue;
      const int pixel = i / plane.samples;
      std::printf("%s pixel %d,%d sample %d:", plane.name, pixel % plane.width, pixel / plane.width, i % plane.samples);
      print(" expected", low), print(" to", high), print(", observed", plane.texels[i]), std::puts("");
    }
  }
  return wrong;
}

//# count_drawn
// The samples of the area that are not all zero.
int count_drawn(const Plane& plane, RECT area) {
  int drawn = 0;
  for (int y = area.top; y < area.bottom; ++y) {
    for (int i = area.left * plane.samples; i < area.right * plane.samples; ++i) {
      const Texel& texel = plane.texels[y * plane.width * plane.samples + i];
      drawn += texel[0] || texel[1] || texel[2] || (plane.channels == 4 && texel[3]);
    }
  }
  return drawn;
}

//# count_falls
// Alpha rises from area to area, so coverage must not fall.
int count_falls(const Plane& plane, const std::vector<RECT>& areas) {
  int falls = 0;
  for (size_t i = 1; i < areas.size(); ++i) {
    const int before = count_drawn(plane, areas[i - 1]), after = count_drawn(plane, areas[i]);
    if (after < before) std::printf("area %d: expected %d samples or more, observed %d\n", int(i), before, after), ++falls;
  }
  return falls;
}

//# lacks_steps
// The partly covered pixels of the area must show so many different numbers of samples.
bool lacks_steps(const Plane& plane, RECT area, int expected) {
  UINT64 seen = 0;
  for (int y = area.top; y < area.bottom; ++y) {
    for (int x = area.left; x < area.right; ++x) seen |= UINT64(1) << count_drawn(plane, {x, y, x + 1, y + 1}) % plane.samples;
  }
  const int steps = std::popcount(seen >> 1);
  if (steps < expected) std::printf("expected %d steps of coverage or more, observed %d\n", expected, steps);
  return steps < expected;
}

//# truth
const char* truth(bool value) { return value ? "true" : "false"; }

//# effect
// The texels from `first` to `end`, both ways, were green, and the call was to make them magenta.
const char* effect(const void* rows, int pitch, int first, int end) {
  bool green = false, magenta = false;
  for (int y = first; y < end; ++y) {
    for (int x = first; x < end; ++x) {
      const UINT texel = reinterpret_cast<const UINT*>(static_cast<const BYTE*>(rows) + y * pitch)[x] & 0xffffff;
      if (texel != 0x00ff00 && texel != 0xff00ff) return "garbled";
      (texel == 0x00ff00 ? green : magenta) = true;
    }
  }
  return !green ? "written" : !magenta ? "untouched" : "partial";
}

//# copy_rows
std::vector<std::string> copy_rows(const void* rows, int pitch, int size, int count) {
  std::vector<std::string> copy;
  for (int y = 0; y < count; ++y) copy.emplace_back(static_cast<const char*>(rows) + y * pitch, size);
  return copy;
}

//# trace
// Each pixel that was written holds its source's x and y in red and green. Gives either rectangle.
std::string trace(const void* rows, int pitch, bool source) {
  int left = 16, top = 16, right = 0, bottom = 0, written = 0, dx = 0, dy = 0;
  bool mixed = false;
  for (int y = 0; y < 16; ++y) {
    for (int x = 0; x < 16; ++x) {
      const int label = reinterpret_cast<const int*>(static_cast<const BYTE*>(rows) + y * pitch)[x] & 0xffffff;
      if (label == 0) continue;
      mixed = mixed || (written && (dx != (label >> 20) - x || dy != (label >> 12 & 15) - y));
      dx = (label >> 20) - x, dy = (label >> 12 & 15) - y, ++written;
      left = x < left ? x : left, top = y < top ? y : top, right = x < right ? right : x + 1, bottom = y + 1;
    }
  }
  if (written == 0) return "none";
  if (source && (mixed || written != (right - left) * (bottom - top))) return "mixed";
  const auto text = [&](int x, int y) { return std::to_string(x + source * dx) + "," + std::to_string(y + source * dy); };
  return text(left, top) + "," + text(right, bottom);
}

//# judge
using Fields = std::map<std::string, std::string>;
// The result must have all the fields of one of those that are allowed.
int judge(Fields observed, const std::vector<Fields>& allowed) {
  const auto print = [](const char* label, const Fields& fields) {
    std::printf("%s", label);
    for (const auto& [name, value] : fields) std::printf(" %s=%s", name.c_str(), value.c_str());
    std::puts("");
  };
  bool right = false;
  for (const Fields& fields : allowed) {
    print("expected", fields);
    right = right || std::includes(observed.begin(), observed.end(), fields.begin(), fields.end());
  }
  print("observed", observed);
  std::puts(right ? "pass" : "FAIL");
  return right ? 0 : 1;
}
