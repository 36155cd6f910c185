#include "import/readers/ctrlr/panel_expression.h"

#include "base/files.h"

#include <QRegularExpression>
#include <QVarLengthArray>

#include <algorithm>
#include <cmath>
#include <span>

namespace midihorst {

// clang-format off
enum class PanelExpression::Operation {
    Number, Value, MappedValue, Global, Negate, Add, Subtract, Multiply, Divide,
    Abs, Ceil, Floor, Mod, FloatMod, Power, Min, Max, Equal, Less, LessOrEqual, Greater, GreaterOrEqual,
    IsBitSet, SetBit, ClearBit, GetBits, SetBits, SetGlobal,
};
// clang-format on

namespace {

using Operation = PanelExpression::Operation;

struct PanelFunction {
    const char* name;
    Operation operation;
    int arguments;
};

constexpr std::array<PanelFunction, 19> panelFunctions{{{"abs", Operation::Abs, 1},
                                                        {"ceil", Operation::Ceil, 1},
                                                        {"floor", Operation::Floor, 1},
                                                        {"mod", Operation::Mod, 2},
                                                        {"fmod", Operation::FloatMod, 2},
                                                        {"pow", Operation::Power, 2},
                                                        {"min", Operation::Min, 2},
                                                        {"max", Operation::Max, 2},
                                                        {"eq", Operation::Equal, 4},
                                                        {"lt", Operation::Less, 4},
                                                        {"lte", Operation::LessOrEqual, 4},
                                                        {"gt", Operation::Greater, 4},
                                                        {"gte", Operation::GreaterOrEqual, 4},
                                                        {"isBitSet", Operation::IsBitSet, 2},
                                                        {"setBit", Operation::SetBit, 3},
                                                        {"clearBit", Operation::ClearBit, 2},
                                                        {"getBitRangeAsInt", Operation::GetBits, 3},
                                                        {"setBitRangeAsInt", Operation::SetBits, 4},
                                                        {"setGlobal", Operation::SetGlobal, 2}}};

/// Bounds the stack of an evaluation too.
constexpr std::size_t mostExpressionSteps = 1000;

int truncatedToInt(double number)
{
    constexpr double limit = std::numeric_limits<int>::max();
    return std::abs(number) <= limit ? static_cast<int>(number) : noResult;
}

quint32 bitsOfNumber(double number)
{
    return std::abs(number) < 1e18 ? static_cast<quint32>(static_cast<qint64>(number)) : 0;
}

unsigned bitIndexOf(double number)
{
    return static_cast<unsigned>(std::clamp(truncatedToInt(number), 0, 32));
}

double readBitRange(double word, double first, double count)
{
    return static_cast<double>((quint64{bitsOfNumber(word)} >> bitIndexOf(first)) &
                               ((quint64{1} << bitIndexOf(count)) - 1));
}

double withBitRange(double word, double first, double count, double value)
{
    const quint64 mask = ((quint64{1} << bitIndexOf(count)) - 1) << bitIndexOf(first);
    return static_cast<quint32>((bitsOfNumber(word) & ~mask) |
                                ((quint64{bitsOfNumber(value)} << bitIndexOf(first)) & mask));
}

/// `in` holds the operation's operands.
double resultOf(Operation operation, std::span<const double> in, PanelGlobals& globals)
{
    // clang-format off
    switch (operation) {
    case Operation::Negate: return -in[0];
    case Operation::Add: return in[0] + in[1];
    case Operation::Subtract: return in[0] - in[1];
    case Operation::Multiply: return in[0] * in[1];
    case Operation::Divide: return in[1] == 0 ? std::nan("") : in[0] / in[1];
    case Operation::Abs: return std::abs(in[0]);
    case Operation::Ceil: return std::ceil(in[0]);
    case Operation::Floor: return std::floor(in[0]);
    case Operation::Mod: return std::fmod(std::trunc(in[0]), std::trunc(in[1]));
    case Operation::FloatMod: return std::fmod(in[0], in[1]);
    case Operation::Power: return std::pow(in[0], in[1]);
    case Operation::Min: return std::min(in[0], in[1]);
    case Operation::Max: return std::max(in[0], in[1]);
    case Operation::Equal: return in[0] == in[1] ? in[2] : in[3];
    case Operation::Less: return in[0] < in[1] ? in[2] : in[3];
    case Operation::LessOrEqual: return in[0] <= in[1] ? in[2] : in[3];
    case Operation::Greater: return in[0] > in[1] ? in[2] : in[3];
    case Operation::GreaterOrEqual: return in[0] >= in[1] ? in[2] : in[3];
    case Operation::IsBitSet: return readBitRange(in[0], in[1], 1);
    case Operation::SetBit: return withBitRange(in[0], in[1], 1, in[2] == 0 ? 0 : 1);
    case Operation::ClearBit: return withBitRange(in[0], in[1], 1, 0);
    case Operation::GetBits: return readBitRange(in[0], in[1], in[2]);
    case Operation::SetBits: return withBitRange(in[0], in[1], in[2], in[3]);
    default: break;
    }
    // clang-format on
    if (const auto index = static_cast<std::size_t>(truncatedToInt(in[0])); index < globals.size())
        globals.at(index) = truncatedToInt(in[1]);
    return truncatedToInt(in[1]);
}

class ExpressionParser {
public:
    ExpressionParser(const QString& text, const PanelExpression::Constants& constants)
        : m_rest(text), m_constants(constants)
    {
    }

    tl::expected<std::vector<PanelExpression::Step>, ExpressionFault> parse()
    {
        const bool whole = sum(0) && (take(u',') || m_rest.isEmpty());
        if (m_tooLarge)
            return tl::unexpected(ExpressionFault{"…"});
        if (!whole || !m_unknownName.isEmpty())
            return tl::unexpected(ExpressionFault{whole ? m_unknownName : QString()});
        return m_steps;
    }

private:
    bool take(QChar character)
    {
        m_rest = m_rest.trimmed();
        const bool found = m_rest.startsWith(character);
        m_rest = m_rest.mid(found ? 1 : 0);
        return found;
    }

    QString take(const QRegularExpression& pattern)
    {
        constexpr qsizetype longestWord = 200;
        m_rest = m_rest.trimmed();
        QString word = pattern.match(m_rest.left(longestWord).toString()).captured();
        m_rest = m_rest.mid(word.size());
        return word;
    }

    /// For an operation, `number` is the count of its operands.
    bool add(Operation operation, double number = 0)
    {
        m_steps.push_back({operation, number});
        m_tooLarge = m_tooLarge || m_steps.size() > mostExpressionSteps;
        return !m_tooLarge;
    }

    bool sum(int depth)
    {
        bool read = product(depth);
        while (read) {
            const bool plus = take(u'+');
            if (!plus && !take(u'-'))
                break;
            read = product(depth) && add(plus ? Operation::Add : Operation::Subtract, 2);
        }
        return read;
    }

    bool product(int depth)
    {
        bool read = operand(depth);
        while (read) {
            const bool times = take(u'*');
            if (!times && !take(u'/'))
                break;
            read = operand(depth) && add(times ? Operation::Multiply : Operation::Divide, 2);
        }
        return read;
    }

    bool operand(int depth)
    {
        static const QRegularExpression number(R"(^(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?)");
        static const QRegularExpression word(R"(^[\p{L}_][\p{L}\d_]*(\s*\.\s*[\p{L}_][\p{L}\d_]*)*)");
        m_tooLarge = m_tooLarge || depth > 2 * maxNesting;
        if (m_tooLarge)
            return false;
        if (take(u'-'))
            return operand(depth + 1) && add(Operation::Negate, 1);
        if (take(u'+'))
            return operand(depth + 1);
        if (take(u'('))
            return sum(depth + 1) && take(u')');
        if (const QString digits = take(number); !digits.isEmpty())
            return add(Operation::Number, digits.toDouble());
        const QString name = take(word).simplified().remove(' ');
        return !name.isEmpty() && (take(u'(') ? call(name, depth + 1) : symbol(name));
    }

    bool call(const QString& name, int depth)
    {
        int count = 0;
        for (; !take(u')'); ++count) {
            if ((count > 0 && !take(u',')) || !sum(depth))
                return false;
        }
        const auto found = std::ranges::find_if(panelFunctions, [&](const PanelFunction& function) {
            return name == function.name && count == function.arguments;
        });
        return found == panelFunctions.end() ? unknown(name + "()") : add(found->operation, count);
    }

    bool symbol(const QString& name)
    {
        static const QRegularExpression global("^global\\.[k-n]([0-3]?[0-9a-fA-F])$");
        if (name == "modulatorValue")
            return add(Operation::Value);
        if (name == "modulatorMappedValue")
            return add(Operation::MappedValue);
        if (const auto match = global.match(name); match.hasMatch())
            return add(Operation::Global, match.captured(1).toInt(nullptr, 16));
        const auto constant = m_constants(name);
        return constant ? add(Operation::Number, *constant) : unknown(name);
    }

    /// Reading goes on, as a fault of syntax would outrank this one.
    bool unknown(const QString& name)
    {
        if (m_unknownName.isEmpty())
            m_unknownName = name;
        return add(Operation::Number);
    }

    QStringView m_rest;
    const PanelExpression::Constants& m_constants;
    std::vector<PanelExpression::Step> m_steps;
    QString m_unknownName;
    bool m_tooLarge = false;
};

} // namespace

tl::expected<PanelExpression, ExpressionFault> PanelExpression::parse(const QString& text,
                                                                      const Constants& constants)
{
    return ExpressionParser(text, constants).parse().map([](std::vector<Step>&& steps) {
        PanelExpression expression;
        expression.m_steps = std::move(steps);
        return expression;
    });
}

int PanelExpression::evaluate(int value, int mapped, PanelGlobals& globals) const
{
    QVarLengthArray<double, 16> stack;
    for (const auto& [operation, number] : m_steps) {
        if (operation == Operation::Number) {
            stack.push_back(number);
        } else if (operation == Operation::Value || operation == Operation::MappedValue) {
            stack.push_back(operation == Operation::Value ? value : mapped);
        } else if (operation == Operation::Global) {
            stack.push_back(globals.at(static_cast<std::size_t>(number)));
        } else {
            const auto count = static_cast<qsizetype>(number);
            const double result = resultOf(operation, {stack.end() - count, stack.end()}, globals);
            stack.resize(stack.size() - count + 1);
            stack.back() = result;
        }
    }
    return truncatedToInt(stack.back());
}

bool PanelExpression::readsGlobals() const
{
    return std::ranges::find(m_steps, Operation::Global, &Step::operation) != m_steps.end();
}

} // namespace midihorst
