// What a scene has beyond a plain triangle, and how to take each of those things out.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "msaaref/scene.hpp"

namespace msaaref {

struct Ingredient {
  std::string name;  ///< Follows "with": "an SNORM target".
  /// Returns false if the scene does not have it. It may leave a scene that is not valid.
  std::function<bool(Scene&)> remove;
  /// It goes without saying if the name of another that is needed has this word.
  std::string implied_by;
};

/// In the order in which to remove them: what others rely on comes last. The sample count and the
/// numbers of draws and primitives are not among them.
std::vector<Ingredient> own_ingredients_of(const Scene& scene);

using Lister = std::vector<Ingredient> (*)(const Scene&);

/// Those of the scene and of its source. One that both have is taken out of both.
std::vector<Ingredient> ingredients_of(const Scene& scene, Lister list = own_ingredients_of);

/// Makes the scene plainer, and names what it took out. The name is empty if there was nothing.
struct Remover {
  std::string (*remove)(Scene&);
  const char* implied_by = "";
};

// The parts.
std::vector<Remover> value_removers();
std::vector<Ingredient> state_ingredients(const Scene& scene);
std::vector<Remover> geometry_removers();
std::vector<Remover> target_removers();

}  // namespace msaaref
