#include "app/editor/surface/surface.h"

#include "app/editor/look/icons.h"
#include "app/editor/playing/play_session.h"
#include "app/editor/surface/surface_page.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"
#include "model/search.h"

#include <QApplication>
#include <QContextMenuEvent>
#include <QPainter>
#include <QRegularExpression>
#include <QShortcut>

namespace midihorst::editor {
namespace {

/// Flat tabs on the surface's own ground.
class BankTabs : public QTabBar {
public:
    explicit BankTabs(const SurfaceLook& look) : m_look(look)
    {
        setDrawBase(false);
        setExpanding(false);
        setUsesScrollButtons(false);
        setElideMode(Qt::ElideRight);
        setFocusPolicy(Qt::TabFocus);
        setAccessibleName(Text::tr("Banks"));
    }

protected:
    [[nodiscard]] QSize tabSizeHint(int index) const override
    {
        return {QFontMetrics(m_look.titleFont).horizontalAdvance(titleAt(index)) + 2 * m_look.line + 4,
                m_look.titleHeight + 2};
    }
    [[nodiscard]] QSize minimumTabSizeHint(int index) const override
    {
        return tabSizeHint(index).boundedTo({4 * m_look.line, QWIDGETSIZE_MAX});
    }
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setFont(m_look.titleFont);
        for (int index = 0; index < count(); ++index) {
            const QRectF pill = QRectF(tabRect(index)).adjusted(1, 1, -5, -1);
            const bool shown = index == currentIndex() && !property("searching").toBool();
            painter.setPen(hasFocus() && index == currentIndex() ? QPen(palette().highlight(), 2)
                                                                 : QPen(Qt::NoPen));
            painter.setBrush(shown ? blended(m_look.ink, m_look.card, 0.88F) : m_look.card);
            painter.drawRoundedRect(pill, pill.height() / 2, pill.height() / 2);
            painter.setPen(shown ? m_look.card : m_look.softInk);
            painter.drawText(pill, Qt::AlignCenter,
                             painter.fontMetrics().elidedText(titleAt(index), Qt::ElideRight,
                                                              qRound(pill.width()) - m_look.line));
        }
    }

private:
    [[nodiscard]] QString titleAt(int index) const { return tabText(index).replace("&&", "&"); }

    const SurfaceLook& m_look;
};

/// A plan with all its controls for each module. "Tone 1 filter" and "Tone 1 pitch" share a colour.
std::vector<GroupPlan> groupPlansOf(const Device& device)
{
    std::vector<GroupPlan> plans;
    QStringList names;
    for (int index = 0; index < modulesPerDevice; ++index) {
        GroupPlan plan{.place = Place::ofModule(index)};
        const Module& module = device.module(plan.place);
        for (int parameter = 0; parameter < parametersPerModule; ++parameter)
            plan.parameters[parameter] = !module.parameters.at(parameter).isOff();
        if (plan.parameters.none())
            continue;
        static const QRegularExpression upToNumber(R"(^\D*\d*)");
        const QString family = upToNumber.match(module.entry.name()).captured();
        if (family.isEmpty() || !names.contains(family))
            names << family;
        plan.accent = static_cast<int>(names.lastIndexOf(family));
        plans.push_back(plan);
    }
    return plans;
}

} // namespace

Surface::Surface(PlaySession& session, QWidget* parent)
    : QWidget(parent), m_session(session), m_look(QApplication::palette(), font()),
      m_tabs(new BankTabs(m_look)), m_search(new QLineEdit), m_stack(new QStackedLayout)
{
    makeControlsAccessible();
    m_search->setPlaceholderText(Text::tr("Find a control"));
    m_search->setAccessibleName(Text::tr("Find a control"));
    m_search->setClearButtonEnabled(true);
    m_search->addAction(iconNamed("find"), QLineEdit::LeadingPosition);
    m_search->setMaximumWidth(16 * m_look.line);
    m_search->setMinimumWidth(11 * m_look.line);
    auto* head = new QHBoxLayout;
    head->setContentsMargins(m_look.gap - 1, m_look.gap - 1, m_look.gap, m_look.gap - 1);
    head->addWidget(m_tabs);
    head->addStretch();
    head->addWidget(m_search);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(head);
    layout->addLayout(m_stack, 1);
    addShortcuts();

    connect(m_tabs, &QTabBar::currentChanged, this, [this] {
        m_search->clear();
        showPage();
    });
    connect(m_tabs, &QTabBar::tabBarClicked, m_search, &QLineEdit::clear);
    connect(m_search, &QLineEdit::textChanged, this, &Surface::showPage);
    connect(m_search, &QLineEdit::returnPressed, this, [this] {
        if (!m_page->groups().empty())
            m_page->groups().front()->controls().front()->setFocus();
    });
    connect(&session, &PlaySession::opened, this, [this] {
        dropPages();
        updateTabs();
    });
    connect(&session, &PlaySession::deviceChanged, this, &Surface::updateTabs);
    connect(&session, &PlaySession::valuesChanged, this, &Surface::refresh);
    connect(&session, &PlaySession::knobPositionsChanged, this, &Surface::refresh);
    connect(&session, &PlaySession::focusChanged, this, &Surface::followFocus);
    connect(&session, &PlaySession::locksChanged, this, [this] { update(); });
    updateTabs();
}

Surface::~Surface()
{
    // They refer to m_look.
    m_session.disconnect(this);
    dropPages();
    delete m_tabs;
}

void Surface::addShortcuts()
{
    new QShortcut(QKeySequence::Find, this, this, [this] {
        m_search->setFocus();
        m_search->selectAll();
    });
    for (int tab = 0; tab < bankCount; ++tab) {
        new QShortcut(QKeySequence(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + tab)), this, this,
                      [this, tab] {
                          if (tab < m_tabs->count())
                              reveal({m_tabs->tabData(tab).toInt()});
                      });
    }
}

void Surface::dropPages()
{
    const QSignalBlocker quietTabs(m_tabs);
    const QSignalBlocker quietSearch(m_search);
    m_search->clear();
    m_tabs->setCurrentIndex(0);
    if (m_page && m_page->isAncestorOf(window()->focusWidget()))
        setFocus();
    m_page = nullptr;
    for (SurfacePage*& page : m_pages)
        delete std::exchange(page, nullptr);
}

void Surface::updateTabs()
{
    const QSignalBlocker quiet(m_tabs);
    const int shown = m_tabs->tabData(m_tabs->currentIndex()).toInt();
    int count = 0;
    for (int bank = 0; bank < bankCount; ++bank) {
        if (std::ranges::none_of(m_session.device().banks.at(bank).modules,
                                 [](const Module& module) { return activeParameters(module) > 0; }))
            continue;
        if (count == m_tabs->count())
            m_tabs->addTab({});
        m_tabs->setTabText(count, withoutMnemonics(bankTitle(m_session.device(), bank)));
        m_tabs->setTabData(count, bank);
        if (bank == shown)
            m_tabs->setCurrentIndex(count);
        ++count;
    }
    while (m_tabs->count() > count)
        m_tabs->removeTab(count);
    m_tabs->setVisible(count > 1);
    showPage();
}

std::vector<GroupPlan> Surface::plansOfBank(int bank) const
{
    std::vector<GroupPlan> plans = groupPlansOf(m_session.device());
    std::erase_if(plans, [bank](const GroupPlan& plan) { return plan.place.bank != bank; });
    return plans;
}

std::vector<GroupPlan> Surface::plansOfSearch() const
{
    Collection searched;
    Device& device = searched.devices.emplace_back(m_session.device());
    // Whatever the device's own description mentions would narrow nothing down.
    device.entry = {};
    std::array<std::bitset<parametersPerModule>, modulesPerDevice> found;
    for (const Node& node : findMatches(searched, m_search->text(), 2 * parametersPerDevice).nodes) {
        for (const Place place : node.parameters())
            found.at(place.moduleIndex()).set(place.parameter);
    }
    std::vector<GroupPlan> plans = groupPlansOf(device);
    for (GroupPlan& plan : plans) {
        plan.parameters &= found.at(plan.place.moduleIndex());
        if (m_tabs->count() > 1)
            plan.note = bankTitle(device, plan.place.bank);
    }
    std::erase_if(plans, [](const GroupPlan& plan) { return plan.parameters.none(); });
    return plans;
}

void Surface::showPage()
{
    const bool searching = !m_search->text().trimmed().isEmpty();
    const int bank = m_tabs->tabData(m_tabs->currentIndex()).toInt();
    SurfacePage*& page = m_pages.at(searching ? bankCount : bank);
    if (!page) {
        page = new SurfacePage(m_session, m_look);
        m_stack->addWidget(page);
    }
    // Qt would hand the focus to the new page's first control, and the knob box would follow.
    if (m_page && m_page != page && m_page->isAncestorOf(window()->focusWidget()))
        setFocus();
    m_page = page;
    if (searching)
        page->present(plansOfSearch(), Text::tr("No control matches."));
    else
        page->present(plansOfBank(bank),
                      Text::tr("This device has no parameters yet. Add some in the editor."));
    m_stack->setCurrentWidget(page);
    page->followInTabOrder(m_search);
    m_tabs->setProperty("searching", searching);
    m_tabs->update();
}

void Surface::showBank(int bank)
{
    for (int tab = 0; tab < m_tabs->count(); ++tab) {
        if (m_tabs->tabData(tab) == bank) {
            m_tabs->setCurrentIndex(tab);
            m_search->clear();
        }
    }
}

ControlView* Surface::controlAt(Place place) const
{
    const GroupView* group = m_page->groupAt(place);
    return group ? group->controlAt(place) : nullptr;
}

void Surface::reveal(Place place)
{
    showBank(place.bank);
    GroupView* group = m_page->groupAt(place);
    if (!group)
        return;
    m_page->ensureWidgetVisible(group, 0, m_look.gap);
    if (ControlView* control = controlAt(place))
        control->setFocus();
    m_session.setFocus(controlAt(place) ? place : place.with(-1));
}

void Surface::refresh(const std::vector<Place>& places) const
{
    for (const Place place : places) {
        if (const GroupView* group = m_page->groupAt(place))
            group->refresh(place);
    }
}

void Surface::followFocus()
{
    const Place before = std::exchange(m_focus, m_session.focus());
    if (!m_page)
        return;
    if (m_focus.module >= 0 && !m_page->groupAt(m_focus))
        showBank(m_focus.bank);
    for (const Place place : {before, m_focus}) {
        if (GroupView* group = m_page->groupAt(place))
            group->update();
    }
    // Never under the hand that has just taken hold of something.
    GroupView* group = m_page->groupAt(m_focus);
    if (group && !group->underMouse() && before.with(-1) != m_focus.with(-1))
        m_page->ensureWidgetVisible(group, 0, m_look.gap);
}

void Surface::contextMenuEvent(QContextMenuEvent* event)
{
    Place place;
    QWidget* target = event->reason() == QContextMenuEvent::Keyboard ? focusWidget() : childAt(event->pos());
    for (; target && place.module < 0; target = target->parentWidget()) {
        if (const auto* control = dynamic_cast<ControlView*>(target))
            place = control->place();
        else if (const auto* group = dynamic_cast<GroupView*>(target))
            place = group->plan().place;
    }
    if (place.module < 0)
        return;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    ControlView* control = controlAt(place);
    // Qt does not tell it when the pointer leaves by way of the menu, and it would stay lit.
    if (control)
        control->setAttribute(Qt::WA_UnderMouse, false);
    if (control && control->hasValue()) {
        menu->addAction(Text::tr("Type a value"), control, [control] { control->typeValue(); });
        menu->addAction(Text::tr("Start value"), control, [control] { control->resetToStart(); });
    }
    if (place.parameter < 0 && !m_session.device().module(place).entry.dumps.empty()) {
        menu->addAction(Text::tr("Send its entry messages"), this, [this, place] {
            m_session.act(
                [place](Instrument& instrument, Instant now) { instrument.player().enter(place, now); });
        });
    }
    menu->addSeparator();
    Q_EMIT menuAboutToShow(*menu, place);
    menu->addSeparator();
    menu->addAction(Text::tr("Show in the editor"), this, [this, place] { Q_EMIT editRequested(place); });
    menu->popup(event->globalPos());
}

void Surface::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape && !m_search->text().isEmpty()) {
        m_search->clear();
        setFocus();
    } else {
        event->ignore();
    }
}

void Surface::paintEvent(QPaintEvent* /*event*/)
{
    QPainter(this).fillRect(rect(), m_look.ground);
}

} // namespace midihorst::editor
