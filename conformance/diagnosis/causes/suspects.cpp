#include "conformance/diagnosis/causes/suspects.hpp"

#include "conformance/diagnosis/causes/slips.hpp"
#include "conformance/diagnosis/deviations/deviation.hpp"
#include "msaaref/render.hpp"

namespace msaaref {
namespace {

std::optional<Frame> render_slip(const Slip& slip, const Scene& scene, const Frame* ideal) {
  if (slip.misplace) {
    Frame frame = ideal != nullptr ? *ideal : render(scene);
    slip.misplace(frame);
    return frame;
  }
  Scene misread = scene;
  slip.misread(misread);
  if (misread == scene) return std::nullopt;
  return render(misread);
}

}  // namespace

SuspectText describe_suspect(const std::string& suspect) {
  if (const auto slip = slip_named(suspect)) return {slip->description, slip->source};
  SuspectText text;
  try {
    for (const Deviation* deviation : deviations_named(suspect)) {
      const bool first = text.description.empty();
      text.description.append(first ? "" : " together with ").append(deviation->description);
      text.source.append(first ? "" : " and ").append(deviation->source);
    }
  } catch (const std::invalid_argument&) {
    // Stored results may come from a release that knows more deviations.
    return {suspect, "the release that wrote these results"};
  }
  return text;
}

std::optional<Frame> render_as(const std::string& suspect, const Scene& scene, const Frame* ideal) {
  try {
    if (const auto slip = slip_named(suspect)) return render_slip(*slip, scene, ideal);
    const DeviantScene deviant = deviant_scene(scene, deviations_named(suspect));
    if (!deviant.differs_from(scene)) return std::nullopt;
    return render(deviant, scene);
  } catch (const std::invalid_argument&) {
    return std::nullopt;  // The name is unknown, or the scene as it is misread is not valid.
  }
}

}  // namespace msaaref
