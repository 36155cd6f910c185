#pragma once

// Only main.cpp includes this, because CLI11 is slow to compile.

#include "app/cli/console.h"
#include "app/cli/reference.h"
#include "app/common/target_choice.h"

#include <CLI/CLI.hpp>

namespace midihorst::cli {

inline constexpr int longestWait = 60000;

/// In a script, an empty value is an unset variable. It must not pass for an option that was left out.
inline std::string emptinessOf(const std::string& value)
{
    return value.empty() ? "The value is empty." : "";
}

inline TargetId targetOf(const UnitOptions& options)
{
    return options.target.value_or(TargetId::MidiBox);
}

/// One subcommand, with the options that it fills in.
template <typename Options>
class Command {
public:
    Command(CLI::App& program, std::function<CommandResult()>& chosen, const char* name,
            const char* description, CommandResult (*function)(const Options&))
        : m_app(program.add_subcommand(name, description))
    {
        m_app->callback(
            [&chosen, function, options = m_options] { chosen = [=] { return function(*options); }; });
    }

    CLI::Option* text(const char* name, QString Options::*field, const char* kind, const std::string& help)
    {
        const auto store = [options = m_options, field](const std::string& value) {
            (*options).*field = fromUtf8(value);
        };
        return m_app->add_option_function<std::string>(name, store, help)
            ->check(emptinessOf)
            ->type_name(kind);
    }

    CLI::Option* texts(const char* name, QStringList Options::*field, const char* kind,
                       const std::string& help)
    {
        const auto store = [options = m_options, field](const std::vector<std::string>& values) {
            std::ranges::transform(values, std::back_inserter((*options).*field), fromUtf8);
        };
        return m_app->add_option_function<std::vector<std::string>>(name, store, help)
            ->check(emptinessOf)
            ->type_name(kind);
    }

    template <typename Field>
    CLI::Option* number(const char* name, Field field, int lowest, int highest, const std::string& help)
    {
        return numberUpTo(
            name, field, lowest, [highest] { return highest; }, help);
    }

    /// --slot, within the range of the target. Add the options that choose that before this one.
    template <typename Field>
    CLI::Option* slot(Field field, const std::string& help)
    {
        const auto highest = [options = m_options] {
            const int count = chooseTarget({}, targetOf(*options))->slotCount();
            // The screen has none, but a recorded transfer that is read for it has.
            return count > 0 ? count : slotCount;
        };
        return numberUpTo("--slot", field, 1, highest, help);
    }

    template <typename Field>
    CLI::Option* numberUpTo(const char* name, Field field, int lowest, const std::function<int()>& limit,
                            const std::string& help)
    {
        // CLI11 alone would read 010 as octal.
        const auto inDecimal = [=](std::string& value) {
            const int highest = limit();
            const auto parsed = parseInteger(value);
            if (!parsed || *parsed < lowest || *parsed > highest)
                return value + " is not a number from " + std::to_string(lowest) + " to " +
                       std::to_string(highest);
            value = std::to_string(*parsed);
            return std::string();
        };
        return m_app->add_option(name, (*m_options).*field, help)
            ->transform(CLI::Validator(inDecimal, ""))
            ->type_name("N");
    }

    CLI::Option* flag(const char* name, bool Options::*field, const std::string& help)
    {
        return m_app->add_flag(name, (*m_options).*field, help);
    }

    void profile() { text("--profile", &Options::profile, "FILE", "A profile of your controller's memory"); }

    /// Without a default, it is required, and the help lists those that can be read.
    void target(const std::string& byDefault = {})
    {
        QStringList names;
        QStringList listed;
        for (const TargetEntry& entry : allTargets()) {
            names << entry.name;
            if (!byDefault.empty() || entry.make({})->readable())
                listed << entry.name;
        }
        const auto indexOf = [names](const std::string& name) {
            return names.indexOf(fromUtf8(name).toLower());
        };
        const auto check = [=](const std::string& name) {
            return indexOf(name) >= 0
                       ? std::string()
                       : '"' + name + "\" is not a target. Use one of: " + names.join(", ").toStdString() +
                             '.';
        };
        const auto store = [options = m_options, indexOf](const std::string& name) {
            options->target = allTargets().at(indexOf(name)).id;
        };
        m_app
            ->add_option_function<std::string>("--for", store,
                                               "The target: `" + listed.join("`, `").toStdString() + '`' +
                                                   (byDefault.empty() ? "" : " (default: " + byDefault + ")"))
            ->required(byDefault.empty())
            ->check(check)
            ->type_name("TARGET");
    }

    /// For UnitOptions.
    void unitPorts()
    {
        auto* output = text("--out", &Options::output, "PORT", "The port to the controller");
        auto* input = text("--in", &Options::input, "PORT", "The port from the controller");
        auto* toVirtual =
            flag("--virtual", &Options::toVirtual, "Use the built-in controller in place of ports");
        toVirtual->excludes(output)->excludes(input);
        text("--memory", &Options::memory, "FILE", "The file that holds the built-in controller's memory")
            ->needs(toVirtual);
    }

    void timeout(const std::string& help = "How long to wait for a reply, beyond the unit's usual time (500)")
    {
        number("--timeout", &Options::timeout, 1, longestWait, help)->type_name("MS");
    }

    void withoutBackup()
    {
        flag("--without-backup", &Options::withoutBackup,
             "Overwrite a slot even if no backup of it can be made");
    }

    void newChannel()
    {
        number("--set-channel", &Options::newChannel, 1, channelCount,
               "Put every message and dump on this channel first");
    }

    void api()
    {
        std::vector<std::string> names;
        QStringList listed;
        for (const QString& name : midi::apiNames) {
            names.push_back(name.toStdString());
            listed << '`' + name + '`';
        }
        const auto store = [options = m_options](const std::string& name) {
            options->api = midi::apiNamed(fromUtf8(name));
        };
        m_app
            ->add_option_function<std::string>("--api", store,
                                               "The MIDI system: " + listed.join(", ").toStdString())
            ->check(CLI::IsMember(names, CLI::ignore_case).description(""))
            ->type_name("NAME");
    }

    /// What the help says below the options, in the markup of reference.h.
    void details(const QString& text) { m_app->footer(text.trimmed().toStdString()); }

private:
    CLI::App* m_app;
    std::shared_ptr<Options> m_options = std::make_shared<Options>();
};

inline QString formOf(const CLI::Option& option)
{
    QString name = fromUtf8(option.get_name(false, true)).replace(",", ", ");
    if (option.get_positional())
        return option.get_expected_max() > 1 ? name + "..." : name;
    return option.get_items_expected_max() == 0 ? name : name + ' ' + fromUtf8(option.get_type_name());
}

inline CommandHelp helpOf(const CLI::App& app)
{
    CommandHelp help{.name = fromUtf8(app.get_name()),
                     .summary = fromUtf8(app.get_description()),
                     .details = fromUtf8(app.get_footer())};
    QStringList usage;
    if (!app.get_parent())
        usage << "COMMAND";
    for (const CLI::Option* option : app.get_options()) {
        const bool hidden = option->get_group().empty();
        if (hidden || (app.get_parent() && option == app.get_help_ptr()))
            continue;
        const QString form = formOf(*option);
        help.arguments.push_back({form, fromUtf8(option->get_description())});
        if (option->get_required())
            usage << form.section(", ", -1);
        else if (option->get_positional())
            usage << '[' + form + ']';
    }
    help.usage = (usage << "[OPTION...]").join(' ');
    return help;
}

inline Reference referenceOf(const CLI::App& program)
{
    Reference reference{helpOf(program)};
    for (const CLI::App* command : program.get_subcommands({}))
        reference.commands.push_back(helpOf(*command));
    return reference;
}

} // namespace midihorst::cli
