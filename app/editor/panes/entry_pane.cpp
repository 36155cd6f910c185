#include "app/editor/panes/entry_pane.h"

#include "base/text.h"

#include <QScrollArea>
#include <QVBoxLayout>

namespace midihorst::editor {
namespace {

EntrySettings entrySettingsAt(const Device& device, Node node)
{
    return {device.entryAt(node.place), node.level == Level::Device, device.deviceId, device.gap};
}

} // namespace

EntryPane::EntryPane(Document& document, Pane* content, const QString& contentTitle)
    : Pane(document), m_names(new Form<EntrySettings>(std::bind_front(&EntryPane::commit, this))),
      m_content(content), m_messages(new EntryMessagesEditor(document))
{
    const QString hint = Text::tr("The preview shows how much of it fits");
    m_names->addText({Field::Name, Text::tr("Name, line 1")}, &MenuEntry::name1)->setPlaceholderText(hint);
    m_names->addText({Field::Name2, Text::tr("Name, line 2")}, &MenuEntry::name2)->setPlaceholderText(hint);
    const auto mayBeShortened = [](const EntrySettings& entry) {
        return !entry.isDevice && (!entry.shortName.isEmpty() || entry.name1.size() > nameLength ||
                                   entry.name2.size() > nameLength);
    };
    m_names->addText({Field::ShortName, Text::tr("Short name"), mayBeShortened}, &MenuEntry::shortName)
        ->setPlaceholderText(Text::tr("For small displays: two lines of 10 characters, with | between them"));
    m_names->addLines({Field::Description, Text::tr("Description")}, &MenuEntry::description);
    m_names
        ->addNumber({Field::DeviceId, Text::tr("Device ID"), &EntrySettings::isDevice},
                    &EntrySettings::deviceId, {0, 127})
        ->setToolTip(Text::tr("What dd stands for in all messages of this device"));
    m_names
        ->addNumber({Field::Gap, Text::tr("Gap in ms"), &EntrySettings::isDevice}, &EntrySettings::gap,
                    {0, maxGap})
        ->setToolTip(Text::tr("The least time between two messages, for a synth that chokes on fast turns"));

    auto* messagesArea = new QScrollArea;
    messagesArea->setWidget(m_messages);
    messagesArea->setWidgetResizable(true);
    messagesArea->setFrameShape(QFrame::NoFrame);
    m_tabs->addTab(m_content, contentTitle);
    m_tabs->addTab(messagesArea, {});

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_names);
    layout->addWidget(m_tabs, 1);
}

void EntryPane::commit(Field field, const QString& label, const Form<EntrySettings>::Change& change)
{
    const auto apply = [&](Device& device) {
        EntrySettings settings = entrySettingsAt(device, node());
        change(settings);
        if (field == Field::Name || field == Field::Name2)
            settings.shortName.clear();
        device.entryAt(node().place) = static_cast<const MenuEntry&>(settings);
        device.deviceId = settings.deviceId;
        device.gap = settings.gap;
    };
    document().edit(label, node().device, apply, MergeKey{node(), field});
}

void EntryPane::refresh()
{
    const MenuEntry& entry = device().entryAt(node().place);
    // An empty list of messages must not hide what the user came for.
    if (std::exchange(m_shown, node()) != node() && entry.dumps.empty())
        m_tabs->setCurrentIndex(0);
    m_names->present(entrySettingsAt(device(), node()), problems());
    m_tabs->setTabText(1, Text::tr("Entry messages (%1)").arg(entry.dumps.size()));
    m_content->refresh();
    m_messages->refresh();
}

void EntryPane::focusField(Field field, int dump)
{
    if (dump < 0)
        return m_names->focusField(field);
    m_tabs->setCurrentIndex(1);
    m_messages->focusField(field, dump);
}

} // namespace midihorst::editor
