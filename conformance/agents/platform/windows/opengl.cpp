// OpenGL is looked up at run time, because the agent must start without it.
#include <windows.h>

#include <GL/gl.h>
#include <GL/glext.h>

#include "conformance/agents/platform/host_driver.hpp"
#include "conformance/agents/platform/platform.hpp"

namespace msaaref::agent {
namespace {

template <typename Function>
Function* entry(HMODULE library, const char* name) {
  return reinterpret_cast<Function*>(reinterpret_cast<void (*)()>(GetProcAddress(library, name)));
}

}  // namespace

void mark_opengl(const std::string& name) {
  const HMODULE library = GetModuleHandleW(L"opengl32.dll");
  if (library == nullptr) return;
  const PROC found =
      entry<decltype(wglGetProcAddress)>(library, "wglGetProcAddress")("glDebugMessageInsert");
  if (found == nullptr) return;
  reinterpret_cast<PFNGLDEBUGMESSAGEINSERTPROC>(reinterpret_cast<void (*)()>(found))(
      GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, 0, GL_DEBUG_SEVERITY_NOTIFICATION, -1,
      name.c_str());
}

std::optional<HostDriver> opengl_driver() {
  const HMODULE library = GetModuleHandleW(L"opengl32.dll");
  if (library == nullptr) return std::nullopt;
  const auto make_current = entry<decltype(wglMakeCurrent)>(library, "wglMakeCurrent");
  const auto get_string = entry<decltype(glGetString)>(library, "glGetString");
  const HDC earlier_surface = entry<decltype(wglGetCurrentDC)>(library, "wglGetCurrentDC")();
  const HGLRC earlier = entry<decltype(wglGetCurrentContext)>(library, "wglGetCurrentContext")();

  const Window window;
  const HDC surface = GetDC(window.handle());
  const PIXELFORMATDESCRIPTOR format{
      .nSize = sizeof format, .nVersion = 1, .dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL};
  SetPixelFormat(surface, ChoosePixelFormat(surface, &format), &format);
  std::optional<HostDriver> driver;
  if (const HGLRC context =
          entry<decltype(wglCreateContext)>(library, "wglCreateContext")(surface)) {
    if (make_current(surface, context) != FALSE) {
      const auto text = [&](GLenum name) {
        return reinterpret_cast<const char*>(get_string(name));
      };
      const std::string name = text(GL_RENDERER);
      driver = {name, std::string("OpenGL ") + text(GL_VERSION),
                name.starts_with("llvmpipe") || name.starts_with("softpipe")};
    }
    make_current(earlier_surface, earlier);
    entry<decltype(wglDeleteContext)>(library, "wglDeleteContext")(context);
  }
  ReleaseDC(window.handle(), surface);
  return driver;
}

}  // namespace msaaref::agent
