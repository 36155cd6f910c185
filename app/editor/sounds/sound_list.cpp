#include "app/editor/sounds/sound_list.h"

#include "app/common/sound_files.h"
#include "app/editor/sounds/sound_keeper.h"
#include "app/editor/widgets/file_dialogs.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"
#include "xml/mhs.h"

#include <QFileInfo>
#include <QKeyEvent>
#include <QPainter>

namespace midihorst::editor {
namespace {

QString playedAt(const SoundShelf::Entry& entry)
{
    return QLocale().toString(entry.time, QLocale::ShortFormat);
}

bool isOnShelf(const QListWidgetItem* item)
{
    return item && item->flags().testFlag(Qt::ItemIsEditable);
}

} // namespace

SoundList::SoundList(SoundKeeper& keeper, QWidget* parent) : QListWidget(parent), m_keeper(keeper)
{
    setAccessibleName(Text::tr("Sounds"));
    setEditTriggers(EditKeyPressed);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    connect(this, &QListWidget::itemClicked, this,
            [this](QListWidgetItem* item) { recall(Entry(m_entries.at(row(item)))); });
    connect(this, &QListWidget::itemChanged, this, [this](QListWidgetItem* item) {
        // Later, because the item and its editor are still at work.
        QTimer::singleShot(0, this, [this, entry = m_entries.at(row(item)), name = item->text()] {
            showSaved(m_keeper.shelf().rename(entry, name));
        });
    });
    connect(&keeper, &SoundKeeper::shelfChanged, this, [this] { refresh(currentPath()); });
    refresh({});
}

QString SoundList::currentPath() const
{
    return currentRow() < 0 ? QString() : m_entries.at(currentRow()).path;
}

void SoundList::refresh(const QString& path)
{
    clear();
    m_entries.clear();
    if (!m_keeper.session().isOpen())
        return;
    m_entries = m_keeper.shelf().sounds();
    const std::vector<Entry> earlier = m_keeper.earlierSounds();
    if (!earlier.empty())
        m_entries.insert(m_entries.begin(),
                         {Text::tr("Last time"), earlier.front().path, earlier.front().time});
    for (const Entry& entry : m_entries) {
        auto* item = new QListWidgetItem(entry.name);
        item->setSizeHint({0, fontMetrics().height() + 8});
        item->setToolTip(plainToolTip(entry.name + '\n' + playedAt(entry)));
        if (earlier.empty() || count() > 0) {
            item->setFlags(item->flags() | Qt::ItemIsEditable);
        } else {
            QFont italic = font();
            italic.setItalic(true);
            item->setFont(italic);
            item->setText(entry.name + ", " + playedAt(entry));
            item->setToolTip(
                plainToolTip(Text::tr("The sound as you left it. Click to send it to the synth.")));
        }
        addItem(item);
        if (entry.path == path)
            setCurrentItem(item);
    }
}

bool SoundList::showSaved(const Result<QString>& path)
{
    refresh(path.value_or(currentPath()));
    if (!path)
        showError(this, Text::tr("Sounds"), path.error());
    return path.has_value();
}

std::optional<Sound> SoundList::load(const Entry& entry)
{
    auto file = loadMhs(entry.path);
    if (!file) {
        showSaved(fail(file.error()));
        return std::nullopt;
    }
    for (const Notice& warning : file->warnings)
        m_keeper.session().notify(warning.text());
    return std::move(file->sound);
}

void SoundList::withCurrent(const std::function<void(const Sound&, const QString&)>& use)
{
    m_keeper.capture(this, [this, use](const Sound& sound, const QString& name) {
        if (sound.isEmpty())
            m_keeper.session().notify(
                Text::tr("There is nothing to save yet. Move a control, or read from the synth."));
        else
            use(sound, name);
    });
}

void SoundList::recall(const Entry& entry)
{
    if (const auto sound = load(entry))
        m_keeper.recall(*sound);
}

void SoundList::saveNew()
{
    withCurrent([this](const Sound& sound, const QString& name) {
        if (!showSaved(m_keeper.shelf().add(name, sound)))
            return;
        m_keeper.session().notify(
            Text::tr("Saved the sound, with %n known values.", nullptr, countOf(sound.values)));
        if (isVisible()) {
            setFocus();
            editItem(currentItem());
        }
    });
}

void SoundList::keep(const Entry& entry)
{
    if (const auto sound = load(entry))
        showSaved(m_keeper.shelf().add(entry.time.toString("yyyy-MM-dd hh.mm"), *sound));
}

void SoundList::remove(const Entry& entry)
{
    if (showSaved(m_keeper.shelf().remove(entry)))
        m_keeper.session().notify(Text::tr("Deleted \"%1\". More > Bring back restores it.").arg(entry.name));
}

void SoundList::exportAs(const Sound& sound, const QString& name)
{
    std::vector<FileType> types{{Text::tr("Midihorst sound"), {soundExtension}}};
    if (!sound.dumps.empty())
        types.push_back({Text::tr("SysEx patch"), {"syx"}});
    const auto map = m_keeper.map();
    const QString path =
        askSavePathOfType(this, Text::tr("Save sound as"), name.isEmpty() ? Text::tr("Sound") : name, types);
    if (path.isEmpty())
        return;
    if (const auto remarks = exportSound(sound, *map, path))
        m_keeper.session().notify(
            (QStringList{Text::tr("Saved %1.").arg(QFileInfo(path).fileName())} + *remarks).join(' '));
    else
        showError(this, Text::tr("Save sound as"), remarks.error());
}

void SoundList::exportCurrent()
{
    withCurrent([this](const Sound& sound, const QString& name) { exportAs(sound, name); });
}

void SoundList::askAndOpen()
{
    open(askOpenPaths(this, Text::tr("Open sounds"),
                      {{Text::tr("Sounds and patches"), {soundExtension, "syx"}}}));
}

void SoundList::open(const QStringList& files)
{
    if (files.isEmpty())
        return;
    inBackground(
        this,
        [files, map = m_keeper.map(), shelf = m_keeper.shelf()] { return openSounds(files, *map, shelf); },
        [this](const OpenedSounds& opened) {
            if (!opened.paths.isEmpty()) {
                refresh(opened.paths.front());
                const QString line = Text::tr("Opened %n sounds. Click one to send it to the synth.", nullptr,
                                              countOf(opened.paths));
                m_keeper.session().notify((QStringList{line} + opened.remarks).join(' '));
            }
            QStringList errors;
            for (const Notice& error : opened.errors)
                errors << error.text();
            constexpr int mostShown = 6;
            if (countOf(errors) > mostShown) {
                m_keeper.session().environment().log(errors.join('\n'));
                errors = errors.mid(0, mostShown) << Text::tr("The log has the rest.");
            }
            if (!errors.isEmpty())
                showError(this, Text::tr("Open sounds"), {errors.join("\n\n")});
        });
}

void SoundList::fillBringBack(QMenu& menu)
{
    constexpr int mostListed = 20;
    menu.clear();
    for (const Entry& entry : m_keeper.shelf().deleted()) {
        if (countOf(menu.actions()) < mostListed)
            menu.addAction(withoutMnemonics(entry.name), this,
                           [this, entry] { showSaved(m_keeper.shelf().bringBack(entry)); });
    }
    menu.addSeparator();
    for (const Entry& entry : m_keeper.earlierSounds())
        menu.addAction(Text::tr("As left on %1").arg(playedAt(entry)), this, [this, entry] { keep(entry); });
    menu.setEnabled(!menu.isEmpty());
}

void SoundList::contextMenuEvent(QContextMenuEvent* event)
{
    const QListWidgetItem* item =
        event->reason() == QContextMenuEvent::Keyboard ? currentItem() : itemAt(event->pos());
    if (!item)
        return;
    const Entry entry = m_entries.at(row(item));
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (isOnShelf(item)) {
        menu->addAction(Text::tr("Save the current sound over it"), this, [this, entry] {
            withCurrent([this, entry](const Sound& sound, const QString&) {
                if (showSaved(m_keeper.shelf().saveOver(entry, sound)))
                    m_keeper.session().notify(
                        Text::tr("Saved over \"%1\". More > Bring back has the old one.").arg(entry.name));
            });
        });
        menu->addAction(Text::tr("Rename"), this, [this, entry] {
            refresh(entry.path);
            editItem(currentItem());
        });
        menu->addAction(Text::tr("Delete"), this, [this, entry] { remove(entry); });
    } else {
        menu->addAction(Text::tr("Keep it in the list"), this, [this, entry] { keep(entry); });
    }
    menu->addSeparator();
    menu->addAction(Text::tr("Save as file…"), this, [this, entry] {
        if (const auto sound = load(entry))
            exportAs(*sound, entry.name);
    });
    menu->popup(event->globalPos());
}

void SoundList::keyPressEvent(QKeyEvent* event)
{
    const bool hasRow = currentRow() >= 0 && state() != EditingState;
    const int key = event->key();
    if (hasRow && (key == Qt::Key_Return || key == Qt::Key_Enter))
        recall(Entry(m_entries.at(currentRow())));
    else if (hasRow && (key == Qt::Key_Delete || key == Qt::Key_Backspace) && isOnShelf(currentItem()))
        remove(Entry(m_entries.at(currentRow())));
    else
        QListWidget::keyPressEvent(event);
}

void SoundList::paintEvent(QPaintEvent* event)
{
    QListWidget::paintEvent(event);
    if (count() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(palette().color(QPalette::PlaceholderText));
    painter.drawText(viewport()->rect().marginsRemoved({16, 16, 16, 16}), Qt::AlignCenter | Qt::TextWordWrap,
                     Text::tr("No sounds yet.\nSave the current one, or drop .mhs and .syx files here."));
}

void SoundList::changeEvent(QEvent* event)
{
    // Files may have come or gone in the folder.
    if (event->type() == QEvent::ActivationChange && isActiveWindow() && state() == NoState) {
        const std::vector<Entry> now = m_keeper.shelf().sounds();
        const auto shown = std::span(m_entries).subspan(count() > 0 && !isOnShelf(item(0)) ? 1 : 0);
        if (!std::ranges::equal(now, shown, {}, &Entry::path, &Entry::path))
            refresh(currentPath());
    }
    QListWidget::changeEvent(event);
}

} // namespace midihorst::editor
