#include "app/editor/preferences/target_box.h"

#include "app/editor/widgets/plain.h"
#include "base/text.h"
#include "targets/target_list.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>

namespace midihorst::editor {
namespace {

void rememberTarget(Environment& environment, TargetId target)
{
    Settings settings = environment.settings();
    settings.target = target;
    environment.setSettings(settings);
}

} // namespace

Choices controllerChoices(ControllerKind kind)
{
    Choices choices;
    for (const TargetEntry& entry : allTargets()) {
        if (entry.id != TargetId::Screen && (kind == ControllerKind::Any || entry.id != TargetId::MidiBox))
            choices.push_back({modelName(entry.id), static_cast<int>(entry.id)});
    }
    return choices;
}

Choices targetChoices()
{
    Choices choices = controllerChoices();
    choices.insert(choices.begin(), {Text::tr("Screen only"), static_cast<int>(TargetId::Screen)});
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

bool askForController(Environment& environment, QWidget* parent, ControllerKind kind)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Controller"));
    auto* box = new ChoiceBox;
    box->present(controllerChoices(kind), 0);
    box->setCurrentIndex(0);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* form = new QFormLayout(&dialog);
    form->addRow(plainLabel(kind == ControllerKind::Any
                                ? Text::tr("Which controller do you have? You can change it in the toolbar.")
                                : Text::tr("These controllers can be read. Which one do you have?")));
    form->addRow(Text::tr("Controller"), box);
    form->addRow(buttons);
    dialog.setMinimumWidth(dialog.fontMetrics().averageCharWidth() * 60);
    fitToText(dialog);
    if (dialog.exec() != QDialog::Accepted)
        return false;
    rememberTarget(environment, static_cast<TargetId>(box->value()));
    return true;
}

void preferScreenTarget(Environment& environment)
{
    if (!environment.settings().target && environment.settings().controllerOutput.isEmpty())
        rememberTarget(environment, TargetId::Screen);
}

} // namespace midihorst::editor
