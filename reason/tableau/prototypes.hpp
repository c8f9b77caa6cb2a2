// A first model of a large ABox, found once for each kind of individual rather than for each individual.
//
// A profile is a finished type for something that an individual is asked to be: by its assertions, by the
// domains of its edges or by the universal restrictions of its neighbours. It meets each existential
// restriction with a successor of its own, so it leans on no neighbour. An individual has the union of a few
// profiles that do not bear on one another; two that do are replaced by one for both. An individual that no
// profile serves is left to the tableau.
#pragma once

#include <absl/container/inlined_vector.h>

#include "reason/tableau/tableau.hpp"

namespace surmise::reason::tableau {

class Profiler {
 public:
  // `nominals` and `edges` are by root. Precondition: the tableau has no root yet.
  Profiler(Tableau& tableau, const Codes& nominals, const Table<RootEdge>& edges, const Budget& budget);

  // Fills in `profiles`, and the `imports` of the roots that have one.
  void describe(Base& base);

 private:
  using ProfileId = std::uint32_t;
  static constexpr ProfileId unserved = 0;
  struct Profile {
    TypeId type = no_type;
    Codes seed;  // sorted
    Codes restrictions;
    Codes paired;  // the atoms that some rule pairs with another
    std::vector<std::pair<Code, Code>>
        claims;  // groups of disjoint classes, each with the member that it has
  };
  using Parts = absl::InlinedVector<ProfileId, 6>;  // none if the root is left to the tableau

  ProfileId profile_for(const Codes& seed);
  [[nodiscard]] bool has(ProfileId profile, Code code) const {
    return code == top || tableau_.types_.has(profiles_[profile].type, code);
  }
  bool compatible(ProfileId first, ProfileId second);
  bool tolerates(ProfileId profile, ProfileId other);
  void add_part(Parts& parts, ProfileId added);
  bool require(NodeId root, std::span<const Code> codes);
  [[nodiscard]] bool meets(NodeId root, std::span<const Code> codes) const;
  bool is_plain(Code nominal);
  const Codes& assertions(NodeId root);
  const Codes& domains(RoleId role);
  const Codes& exports(NodeId root, RoleId role);
  void spread();
  bool serves(NodeId root);
  bool has_room(NodeId root, ProfileId profile, Code at_most);

  Tableau& tableau_;
  Rules& rules_;
  Lexicon& lexicon_;
  const Codes& nominals_;
  const Table<RootEdge>& edges_;
  const Budget& budget_;
  std::uint64_t last_step_;

  std::vector<Profile> profiles_{{}};
  absl::flat_hash_map<Codes, ProfileId> by_seed_;
  absl::flat_hash_map<std::pair<ProfileId, ProfileId>, bool> compatible_;
  std::vector<Parts> by_root_;
  absl::flat_hash_map<RoleId, Codes> domains_;
  Codes asked_, seed_;
};

}  // namespace surmise::reason::tableau
