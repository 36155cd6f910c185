#include "model/parameter.h"

namespace midihorst {

std::optional<int> numberOf(const Parameter& parameter)
{
    return std::visit(
        [](const auto& message) -> std::optional<int> {
            if constexpr (requires { message.number; })
                return message.number;
            else if constexpr (requires { message.key; })
                return message.key;
            else
                return std::nullopt;
        },
        parameter.message);
}

void setNumber(Parameter& parameter, int number)
{
    std::visit(
        [&](auto& message) {
            if constexpr (requires { message.number; })
                message.number = number;
            else if constexpr (requires { message.key; })
                message.key = number;
        },
        parameter.message);
}

Convert convertOf(const Parameter& parameter)
{
    const auto* sysEx = std::get_if<SysEx>(&parameter.message);
    return sysEx ? sysEx->convert : Convert::None;
}

bool isTrigger(const Parameter& parameter)
{
    const Type type = parameter.type();
    return type == Type::Note || type == Type::Program || parameter.isRelative() ||
           (type == Type::SysEx && convertOf(parameter) == Convert::None);
}

QStringList shortFormsOfLabels(const Parameter& parameter)
{
    if (parameter.shortLabels.isEmpty())
        return {};
    QStringList shortForms;
    for (const QString& label : parameter.labels)
        shortForms << parameter.shortLabels.value(label);
    return shortForms.count(QString()) == shortForms.size() ? QStringList() : shortForms;
}

void setShortFormsOfLabels(Parameter& parameter, const QStringList& shortForms)
{
    parameter.shortLabels.clear();
    for (qsizetype index = 0; index < std::min(parameter.labels.size(), shortForms.size()); ++index) {
        if (!shortForms[index].isEmpty())
            parameter.shortLabels.insert(parameter.labels[index], shortForms[index]);
    }
}

ParameterMessage defaultMessage(Type type)
{
    static const std::array<ParameterMessage, std::variant_size_v<ParameterMessage>> defaults{
        Off{},  ControlChange{}, Nrpn{},      Rpn{},   Program{},
        Note{}, Aftertouch{},    PitchBend{}, SysEx{}, EditBuffer{}};
    return defaults.at(static_cast<std::size_t>(type));
}

} // namespace midihorst
