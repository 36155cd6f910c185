#pragma once

// Only main.cpp includes this, because CLI11 is slow to compile.

#include "app/cli/console.h"
#include "app/cli/reference.h"

#include <CLI/CLI.hpp>

namespace midihorst::cli {

/// In a script, an empty value is an unset variable. It must not pass for an option that was left out.
inline std::string emptinessOf(const std::string& value)
{
    return value.empty() ? "The value is empty." : "";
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

    template <typename Number>
    CLI::Option* number(const char* name, Number Options::*field, int lowest, int highest,
                        const std::string& help)
    {
        // CLI11 alone would read 010 as octal.
        const auto inDecimal = [=](std::string& value) {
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

    void target(const std::string& byDefault)
    {
        QStringList names;
        for (const TargetEntry& entry : allTargets())
            names << entry.name;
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
                                               "The target: `" + names.join("`, `").toStdString() +
                                                   "` (default: " + byDefault + ")")
            ->check(check)
            ->type_name("TARGET");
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
