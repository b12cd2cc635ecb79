//! The saw's settings and the goal, for the job and for any material that differs.

use retalho_core::{Goal, message};
use yew::prelude::*;

use super::cell;
use super::field::{field, word_switch};
use crate::features::measuring;
use crate::services::{App, use_app};
use crate::ui::{button, select};
use retalho_app::Action;
use retalho_app::draft::{Column, SHORTEST, Spot, Table, UNLIMITED};

/// A longer list is of no use to choose from.
const MOST_MATERIALS: usize = 200;
const GOALS: [Goal; 3] = [Goal::Cost, Goal::Value, Goal::Waste];
const RULES: [Column; 4] = [Column::Sets, Column::Allowance, Column::MaxPieces, Column::Bundle];
const PRICES: [Column; 4] =
    [Column::Weight, Column::PricePerCut, Column::PricePerMetre, Column::PricePerKilogram];

/// The two settings that every shop needs, and the rest behind a fold.
#[component]
pub fn SettingsCard() -> Html {
    let app = use_app();
    // A material's row may exist for its mitres alone, and shows here once it is asked for.
    let asked_for = use_state_eq(|| None::<String>);
    let is_shown = |&row: &usize| {
        let is_asked_for =
            asked_for.as_deref().is_some_and(|name| app.draft.overrides_row(name) == Some(row));
        let is_typed_in =
            app.last_typed().is_some_and(|it| it == spot(row, it.column) && is_set_here(it.column));
        is_asked_for || is_typed_in || app.draft.settings_in(row).any(is_set_here)
    };
    let rows: Vec<usize> = (1..app.draft.row_count(Table::Settings)).filter(is_shown).collect();
    let is_folded = |spot: Spot| spot.row > 0 || !matches!(spot.column, Column::Kerf | Column::MinRemnant);
    let fault =
        cell::fault_spot(&app).filter(|spot| spot.table == Table::Settings && is_set_here(spot.column));
    html! {
        <section class="card" aria-labelledby="settings-heading">
            <h2 id="settings-heading">{ t!(app, "page-settings") }</h2>
            { main_fields(&app, 0) }
            <Fold title={t!(app, "page-more-settings")} must_show={fault.is_some_and(is_folded)}>
                { more_fields(&app, 0, fault) }
                { measuring::choice(&app) }
                <div>{ for rows.iter().map(|&row| overrides(&app, row, fault, asked_for.setter())) }</div>
                { add_overrides(&app, &rows, asked_for.setter()) }
                { own_worth(&app) }
            </Fold>
            { cell::fault_line(&app, Table::Settings) }
        </section>
    }
}

/// The card of mitres has the depth and the turn, and a table of worth is never typed.
fn is_set_here(column: Column) -> bool {
    !matches!(column, Column::Depth | Column::Turn | Column::Worth)
}

#[derive(PartialEq, Properties)]
struct FoldProps {
    title: AttrValue,
    /// Opens it, so that a fault can't hide. It stays open when that has passed.
    must_show: bool,
    children: Html,
}

#[component]
fn Fold(props: &FoldProps) -> Html {
    let unfolded = use_mut_ref(|| false);
    *unfolded.borrow_mut() |= props.must_show;
    let open = *unfolded.borrow();
    html! { <details {open}><summary>{ &props.title }</summary>{ props.children.clone() }</details> }
}

fn spot(row: usize, column: Column) -> Spot {
    Spot { table: Table::Settings, row, column }
}

fn main_fields(app: &App, row: usize) -> Html {
    let at = spot(row, Column::MinRemnant);
    let usual = app.draft.unit.usual_min_remnant().bare(app.draft.unit, app.language);
    // An empty cell means the shortest part too, but stays open for typing.
    let other = if app.draft.cell(at) == SHORTEST { usual } else { SHORTEST.into() };
    html! {
        <div class="fields">
            { field(app, spot(row, Column::Kerf), None) }
            { field(app, at, Some(word_switch(app, at, message!("page-shortest-part"), other))) }
        </div>
    }
}

fn more_fields(app: &App, row: usize, fault: Option<Spot>) -> Html {
    let (at, cap) = (spot(row, Column::Goal), spot(row, Column::Cap));
    let goal: Goal = app.draft.in_force(at).parse().unwrap_or_default();
    let chooser = app.clone();
    let choose = Callback::from(move |index: usize| {
        chooser.edit(move |draft| draft.set(at, <&str>::from(GOALS[index]).into()));
    });
    let goals = vec![t!(app, "page-goal-cost"), t!(app, "page-goal-value"), t!(app, "page-goal-waste")];
    let other_cap = if app.draft.cell(cap) == UNLIMITED { "1" } else { UNLIMITED };
    let plain = |column| field(app, spot(row, column), None);
    let has_prices = app.draft.settings_in(row).any(|column| PRICES.contains(&column));
    html! {
        <>
            <div class="fields">
                { for [Column::TrimStart, Column::TrimEnd].map(plain) }
                <label class="field">
                    { t!(app, "page-goal") }
                    { select(goals, GOALS.iter().position(|&known| known == goal).unwrap_or(0), choose) }
                </label>
                if goal != Goal::Value || fault == Some(cap) {
                    { field(app, cap, Some(word_switch(app, cap, message!("page-no-cap"), other_cap.into()))) }
                } else {
                    <p class="field"><small>{ t!(app, "page-goal-value-hint") }</small></p>
                }
                { for RULES.into_iter().filter(|&column| row == 0 || column != Column::Sets).map(plain) }
            </div>
            <Fold title={t!(app, "page-prices")} must_show={has_prices}>
                <div class="fields">{ for PRICES.map(plain) }</div>
            </Fold>
        </>
    }
}

fn overrides(app: &App, row: usize, fault: Option<Spot>, asked_for: UseStateSetter<Option<String>>) -> Html {
    let material = app.draft.cell(spot(row, Column::Material));
    let remover = app.clone();
    let remove = Callback::from(move |_| {
        asked_for.set(None);
        remover.edit(move |draft| draft.unset(row, is_set_here));
    });
    html! {
        <fieldset class="overrides">
            <legend>{ t!(app, "page-overrides", material = material) }</legend>
            { main_fields(app, row) }
            { more_fields(app, row, fault) }
            { button(t!(app, "page-overrides-remove"), "quiet", remove) }
        </fieldset>
    }
}

fn add_overrides(app: &App, shown: &[usize], asked_for: UseStateSetter<Option<String>>) -> Html {
    let problems = app.input.as_ref().map_or(&[][..], |input| &input.problems);
    let mut names = vec![t!(app, "page-overrides-choose")];
    let is_new = |name: &&String| app.draft.overrides_row(name).is_none_or(|row| !shown.contains(&row));
    let materials = problems.iter().take(MOST_MATERIALS).map(|problem| &problem.material);
    names.extend(materials.filter(|name| !name.is_empty()).filter(is_new).cloned());
    if problems.len() < 2 || names.len() < 2 {
        return Html::default();
    }
    let (adder, materials) = (app.clone(), names.clone());
    let add = Callback::from(move |index: usize| {
        let material = materials[index].clone();
        asked_for.set(Some(material.clone()));
        adder.edit(move |draft| {
            draft.add_overrides(&material);
        });
    });
    html! { <label class="field">{ t!(app, "page-overrides-add") }{ select(names, 0, add) }</label> }
}

/// A job from a link or a file keeps the table of worth that it was planned with, until it is told not to.
fn own_worth(app: &App) -> Html {
    if !app.draft.uses(Table::Settings, Column::Worth) {
        return Html::default();
    }
    let forget = app.on(|| {
        Action::Edit(Box::new(|draft| {
            for row in (0..draft.row_count(Table::Settings)).rev() {
                draft.unset(row, |column| column == Column::Worth);
            }
        }))
    });
    html! { <p class="field own-worth"><small>{ t!(app, "page-own-worth") }</small>{ button(t!(app, "page-own-worth-forget"), "", forget) }</p> }
}
