// Steps that need the target to themselves take turns, and a resolve or a query ends each turn.
#pragma once

#include "model/scene/source.hpp"
#include "model/scene/steps.hpp"
#include "vectors/families/suite.hpp"

namespace msaaref::history {

inline constexpr Rect kWhole{0, 0, 16, 8};  ///< No standard sample lies on its diagonals.
inline constexpr std::array<Float4, 3> kTints{
    {{0.2F, 0.4F, 0, 0.4F}, {0, 0.2F, 0.4F, 0.8F}, {0.8F, 0, 0.2F, 0.2F}}};

inline void add_steps(Case& c, const std::vector<Step>& steps) {
  std::vector<Step>& all = c.vector().scene.steps;
  all.insert(all.end(), steps.begin(), steps.end());
}

/// Takes back the draw that was just added, to be changed and added later.
inline Draw take(Case& c, Draw last) {
  c.vector().scene.steps.pop_back();
  return last;
}

/// Names the next episode in the purpose, after the number of its first resolve.
inline void begin_episode(Case& c, const std::string& name) {
  const std::size_t resolves = steps_of<Resolve>(c.vector().scene).size();
  c.vector().purpose += " " + std::to_string(resolves + 1) + "=" + name;
}

void add_overwrites(const Suite& suite);
void add_neighbours(const Suite& suite);

}  // namespace msaaref::history
