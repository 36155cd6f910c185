#pragma once

#include <QString>

#include <tl/expected.hpp>

#include <array>
#include <functional>
#include <limits>
#include <optional>
#include <vector>

namespace midihorst {

/// The variables that all controls of a panel share. A negative one is not set.
using PanelGlobals = std::array<int, 64>;

/// For what no int holds, such as a division by zero.
inline constexpr int noResult = std::numeric_limits<int>::min();

struct ExpressionFault {
    /// Empty for a fault of syntax.
    QString unknownName;
};

/// A control's value expression: arithmetic and Ctrlr's functions, with no loops.
class PanelExpression {
public:
    /// The value of a name that stays the same while the control is turned.
    using Constants = std::function<std::optional<double>(const QString& name)>;

    enum class Operation;
    struct Step {
        Operation operation;
        double number = 0;
    };

    static tl::expected<PanelExpression, ExpressionFault> parse(const QString& text,
                                                                const Constants& constants);

    /// `mapped` is what a list gives for the entry `value`. The expression may set globals.
    int evaluate(int value, int mapped, PanelGlobals& globals) const;

    [[nodiscard]] int size() const { return static_cast<int>(m_steps.size()); }
    [[nodiscard]] bool readsGlobals() const;

private:
    /// Operands come before their operation.
    std::vector<Step> m_steps;
};

} // namespace midihorst
