<#import "parts.ftlh" as part>
<#import "drawings.ftlx" as draw>
<#assign sections = [
  ["opcodes", "Opcode map", true], ["commands", "Commands", true], ["status", "Status", status??],
  ["registers", "Registers", registers?has_content], ["voltage", "LCD voltage", plot??],
  ["rules", "Rules", rules?has_content], ["memory", "Memory", memory?has_content],
  ["wiring", "Buses and straps", wiring?has_content], ["sequences", "Sequences", sequences?has_content],
  ["panels", "Panels", panels?has_content], ["pads", "Die map", pads??], ["notes", "Notes", notes?has_content]
]?filter(s -> s[2])>
<#macro section id>
<#list sections?filter(s -> s[0] == id) as s>
<section id="${id}">
<h2>${s[1]}</h2>
<#nested>
</section>
</#list>
</#macro>
<@part.head mark chip.name + " reference"/>
<body>
<a class="skip" href="#top">Skip to the content</a>
<header class="bar">
<a href="index.html" title="All chips">‹ ${chip.name}</a>
<div class="finder" role="search">
<input id="search" type="search" role="combobox" aria-label="Search" aria-controls="found" aria-expanded="false" aria-autocomplete="list" autocomplete="off" autocapitalize="off" spellcheck="false" placeholder="Hex bytes, name or pad" title="Press / to search" aria-keyshortcuts="/">
<ul id="found" role="listbox" aria-label="Results" hidden></ul>
</div>
</header>
<div class="frame">
<nav aria-label="Sections">
<#list sections as s><a href="#${s[0]}">${s[1]}</a></#list>
</nav>
<main id="top">
<h1>${chip.name}</h1>
<#if chip.doc?has_content><p class="lead">${chip.doc}</p></#if>
<@part.facts chip/>
<noscript><p class="note">The search and the encoding of commands need JavaScript.</p></noscript>

<@section "opcodes">
<p class="soft">What each first byte starts. Hatched: must not be sent. Blank or left out: undefined. Italic: obsolete.</p>
<#list maps as m><@part.map m/></#list>
</@section>

<@section "commands">
<p class="soft">Set a command's fields to see its bytes and its call. They start at their reset values; an x is sent as 0.</p>
<#list groups as group>
<#if group.title?has_content><h3>${group.title}</h3></#if>
<#list group.commands as c><@part.command c/></#list>
</#list>
</@section>

<@section "status">
<div class="card hue" style="--h:200">
<@part.diagram status.octets/>
<@part.prose status.about/>
</div>
<@part.table status.fields/>
</@section>

<@section "registers"><@part.tables registers/></@section>

<@section "voltage">
<p><code>${plot.formula}</code><#if plot.held?has_content> <span class="soft">with</span> <code>${plot.held}</code></#if></p>
<form class="tools" id="plot-form">
<select name="curve" aria-label="Curve"<#if plot.lines?size == 1> hidden</#if>><#list plot.lines as line><option value="${line?index}"<#if line?index == (plot.lines?size / 2)?floor> selected</#if>>${line.label}</option></#list></select>
<#assign last = plot.lines?map(line -> line.count)?max - 1>
<input name="step" type="range" aria-label="${plot.axisName}" data-axis="${plot.axis}" min="0" max="${last}" value="${(last / 2)?ceiling}">
<output name="volts"></output>
<label>Find <input name="wanted" type="number" step="0.1" min="0"> V</label>
<output name="ways"></output>
</form>
<div class="scroll">
<#list [plot, narrowPlot] as p>
<svg class="plot ${p?is_first?then("for-desk", "for-phone")}" viewBox="0 0 ${p.frame.width} ${p.frame.height}" role="img" aria-label="The LCD voltage against ${p.axisName}">
<@draw.plot p/>
<circle cx="-9" r="6"/>
</svg>
</#list>
</div>
</@section>

<@section "rules"><@part.tables rules/></@section>
<@section "memory"><@part.tables memory/></@section>
<@section "wiring"><@part.tables wiring/></@section>

<@section "sequences">
<div class="sequences">
<#list sequences as sequence>
<div class="card" id="sequence-${sequence?counter}" data-find="${sequence.title}" data-kind="sequence"><h3>${sequence.title}</h3><ol class="steps">
<#list sequence.rows as row><li><#list row.cells[0].pieces as p><@part.piece p/><#sep> </#list></li></#list>
</ol></div>
</#list>
</div>
</@section>

<@section "panels">
<@part.tables panels/>
<h3>Start-up as bytes</h3>
<#list startUps as t>
<details><summary>${t.title}</summary><@part.table t/></details>
</#list>
</@section>

<@section "pads">
<#assign usual = pads.usual.die>
<p class="soft">${usual.pads?size} pads on ${usual.width} × ${usual.height} µm, to scale, with x to the right and y up from the centre.</p>
<#if pads.inherited??><p class="note">${pads.inherited}</p></#if>
<@part.prose pads.about/>
<div class="tools">
<input id="pad-search" type="search" aria-label="Find pads by name or number" placeholder="Pad name or number" autocomplete="off" spellcheck="false">
<#if pads.variants?size gt 1>
<label>Variant <select id="pad-variant"><#list pads.variants as v><option value="${v.die.variant}"<#if v.die.variant == usual.variant> selected</#if>>${v.die.label}</option></#list></select></label>
</#if>
<label>Zoom <input id="pad-zoom" type="range" min="0" max="5" step="0.5" value="0"></label>
</div>
<div class="scroll" id="die-view" tabindex="0" data-name-share="${usual.nameSize / usual.width}">
<#list pads.variants as v>
<#assign d = v.die>
<div data-variant="${d.variant}"<#if d.variant != usual.variant> hidden</#if>><svg viewBox="${-d.width / 2 - d.nameSize} ${-d.height / 2 - d.nameSize} ${d.width + 2 * d.nameSize} ${d.height + 2 * d.nameSize}" role="img" aria-label="The die; the table below lists its pads">
<@draw.die d/>
</svg></div>
</#list>
</div>
<p class="readout" id="pad-readout" role="status" data-hint="Point at a pad for its number, name and position."></p>
<#list pads.variants as v>
<div data-variant="${v.die.variant}"<#if v.die.variant != usual.variant> hidden</#if>>
<div class="legend"><#list v.die.legend as key><span><span class="swatch" style="background:${key.colour}"></span>${key.role} <span class="soft">${key.count}</span></span></#list></div>
<details><summary>Pad table, in µm</summary><@part.table v.runs/></details>
</div>
</#list>
</@section>

<@section "notes">
<#list [true, false] as assumed>
<#list notes?filter(n -> n.assumed == assumed)>
<h3>${assumed?then("Assumed: the datasheet does not state these", "Where the datasheet is wrong or unclear")}</h3>
<ul class="notes">
<#items as note>
<li><#if note.subject?has_content><a href="#${note.anchor}">${note.subject}</a><#if note.text?has_content>: </#if></#if>${note.text}</li>
</#items>
</ul>
</#list>
</#list>
</@section>

<footer>Generated by Chipwright from the chip's spec<#if chip.datasheetOf??>. It names no datasheet, and extends the spec of the ${chip.datasheetOf}</#if><#if chip.datasheet?has_content>, which follows <cite>${chip.datasheet}</cite></#if>.</footer>
</main>
</div>
<script type="module">
<#include "commands.js" parse=false>
<#include "figures.js" parse=false>
<#include "search.js" parse=false>
</script>
</body>
</html>
