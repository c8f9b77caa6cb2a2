// A first model of a large ABox, found once for each kind of individual rather than for each individual.
//
// A prototype is a cached label for something that an individual is asked to be: by its assertions, by the
// domains of its edges or by the universal restrictions of its neighbours. It meets each existential
// restriction with a successor of its own, so it leans on no neighbour. An individual has the union of a few
// prototypes that do not bear on one another; two that do are replaced by one for both. An individual that no
// prototype serves is left to the tableau.
#pragma once

#include <absl/container/inlined_vector.h>

#include "reason/tableau/tableau.hpp"

namespace surmise::reason::tableau {

class Prototypes {
 public:
  // `nominals` and `edges` are by root. Precondition: the tableau has no root yet.
  Prototypes(Tableau& tableau, const Codes& nominals, const Table<RootEdge>& edges, const Budget& budget);

  // Fills in `prototypes`, and the `imports` of the roots that have one.
  void describe(Base& base);

 private:
  using PrototypeId = std::uint32_t;
  static constexpr PrototypeId unserved = 0;
  struct Prototype {
    LabelId cached = no_label;
    Codes seed;  // sorted
    Codes restrictions;
    Codes paired;  // the atoms that some rule pairs with another
    std::vector<std::pair<Code, Code>>
        claims;  // groups of disjoint classes, each with the member that it has
  };
  using Parts = absl::InlinedVector<PrototypeId, 6>;  // none if the root is left to the tableau

  PrototypeId prototype_for(const Codes& seed);
  [[nodiscard]] bool has(PrototypeId prototype, Code code) const {
    return code == top || completion_.cache.has(prototypes_[prototype].cached, code);
  }
  bool compatible(PrototypeId first, PrototypeId second);
  bool tolerates(PrototypeId prototype, PrototypeId other);
  void add_part(Parts& parts, PrototypeId added);
  bool require(NodeId root, std::span<const Code> codes);
  [[nodiscard]] bool meets(NodeId root, std::span<const Code> codes) const;
  bool is_plain(Code nominal);
  const Codes& assertions(NodeId root);
  const Codes& domains(RoleId role);
  const Codes& exports(NodeId root, RoleId role);
  void spread();
  bool serves(NodeId root);
  bool has_room(NodeId root, PrototypeId prototype, Code at_most);

  Tableau& tableau_;
  Completion& completion_;
  Rules& rules_;
  ConceptTable& concepts_;
  const Codes& nominals_;
  const Table<RootEdge>& edges_;
  const Budget& budget_;
  std::uint64_t last_step_;

  std::vector<Prototype> prototypes_{{}};
  absl::flat_hash_map<Codes, PrototypeId> by_seed_;
  absl::flat_hash_map<std::pair<PrototypeId, PrototypeId>, bool> compatible_;
  std::vector<Parts> by_root_;
  absl::flat_hash_map<RoleId, Codes> domains_;
  Codes asked_, seed_;
};

}  // namespace surmise::reason::tableau
