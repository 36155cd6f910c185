#include "app/editor/preferences/target_box.h"

#include "base/text.h"
#include "targets/target_list.h"

namespace midihorst::editor {
namespace {

void rememberTarget(Environment& environment, TargetId target)
{
    Settings settings = environment.settings();
    settings.target = target;
    environment.setSettings(settings);
}

} // namespace

Choices targetChoices()
{
    Choices choices{{Text::tr("Screen only"), static_cast<int>(TargetId::Screen)}};
    for (const TargetEntry& entry : allTargets()) {
        if (entry.id != TargetId::Screen)
            choices.push_back({modelName(entry.id), static_cast<int>(entry.id)});
    }
    return choices;
}

QComboBox* makeTargetBox(Environment& environment)
{
    auto* box = new ChoiceBox;
    box->setAccessibleName(Text::tr("Controller"));
    box->setToolTip(
        Text::tr("Your controller. The preview, the problems, the gauge and Transfer follow it."));
    const auto follow = [box, &environment] {
        box->present(targetChoices(), static_cast<int>(environment.settings().chosenTarget()));
    };
    follow();
    QObject::connect(&environment, &Environment::settingsChanged, box, follow);
    QObject::connect(box, &QComboBox::activated, box, [box, &environment] {
        rememberTarget(environment, static_cast<TargetId>(box->value()));
    });
    return box;
}

void preferScreenTarget(Environment& environment)
{
    if (!environment.settings().target && environment.settings().controllerOutput.isEmpty())
        rememberTarget(environment, TargetId::Screen);
}

} // namespace midihorst::editor
