<#-- The parts that the page and the index share, and those that the page repeats. -->

<#macro head mark title>
<!DOCTYPE html>
<!-- ${mark} -->
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>${title}</title>
<style>
<#include "page.css" parse=false>
</style>
</head>
</#macro>

<#macro facts chip>
<dl class="facts"><#list chip.facts as fact><div><dt>${fact.label}</dt><dd>${fact.value}</dd></div></#list></dl>
</#macro>

<#function speaks about><#return about.doc?has_content || about.note?has_content || about.assumed></#function>

<#macro prose about>
<#if about.doc?has_content><p>${about.doc}</p></#if><#t>
<#if about.note?has_content || about.assumed><p class="note"><#if about.assumed><span class="tag assumed">assumed</span> </#if>${about.note}</p></#if><#t>
</#macro>

<#macro piece p>
<#switch p.style>
<#on "code"><code>${p.text?replace(" = ", "\x00A0=\x00A0")}</code><#t>
<#on "tag"><span class="tag ${p.text}">${p.text}</span><#t>
<#on "link"><a href="#${p.anchor}">${p.text}</a><#t>
<#default>${p.text}<#t>
</#switch>
</#macro>

<#function longestOf cell><#return cell.pieces?map(p -> p.text?length)?max!0></#function>

<#macro table t>
<#local described = t.rows?filter(row -> row.about?? && speaks(row.about))?size gt 0>
<#local wordy = described || t.rows?filter(row -> row.cells?filter(cell -> longestOf(cell) gt 44)?has_content)?has_content>
<div class="scroll<#if wordy> described</#if>" tabindex="0"><table>
<thead><tr><#list t.headings as heading><th scope="col">${heading}</th></#list><#if described><th scope="col">About</th></#if></tr></thead>
<tbody>
<#list t.rows as row>
<tr<#if row.id?has_content> id="${row.id}" data-find="${row.name}" data-kind="${row.id?keep_before("-")}"</#if>><#rt>
<#list row.cells as cell><#t>
<#local longest = longestOf(cell)><#t>
<td data-heading="${t.headings[cell?index]}"<#if longest gt 44> class="wide"<#elseif longest lt 24> class="tight"</#if>><#list cell.anchors as id><span id="${id}"></span></#list><#list cell.pieces as p><@piece p/><#sep><br></#list></td><#t>
</#list><#t>
<#if described><td class="wide"><#if row.about??><@prose row.about/></#if></td></#if></tr><#lt>
</#list>
</tbody></table></div>
</#macro>

<#macro tables list>
<#list list as t>
<#if t.title?has_content><h3>${t.title}</h3></#if>
<@table t/>
</#list>
</#macro>

<#macro diagram octets>
<div class="bits ruler" aria-hidden="true"><#list 7..0 as bit><span>D${bit}</span></#list></div>
<#list octets as octet>
<div class="bits" data-mask="${octet.mask}" data-fixed="${octet.fixed}"><#rt>
<#list octet.boxes as box><#t>
<#if box.field??><#t>
<span class="field<#if box.label?length gt 4 * box.width> narrow</#if>" style="grid-column:span ${box.width}" data-id="${box.field.variable}" data-low="${box.field.low}" data-shift="${box.field.shift}" data-width="${box.width}">${box.label}</span><#t>
<#else><span<#if box.label == "x"> class="free" title="does not matter"</#if>>${box.label}</span></#if><#t>
</#list></div><#lt>
</#list>
</#macro>

<#macro command c>
<#local barred = c.kind == "reserved" || c.kind == "test">
<article class="card command hue<#if c.octets?size gt 8> long</#if>" id="${c.id}" style="--h:${c.hue}" data-find="${c.name}" data-barred="${barred}" data-banks="${c.banks?join("\n")}" data-kind="${(c.kind == "normal")?then("", c.kind + " ")}command<#if c.banks?has_content>, ${c.banks?join(" and ")}</#if>">
<div>
<h4><a href="#${c.id}">${c.name}</a> <code class="soft">${c.opcode}</code><#if c.kind != "normal"> <span class="tag ${c.kind}">${c.kind}</span></#if></h4>
<div class="diagram"<#if c.octets?size gt 8> tabindex="0"</#if>><@diagram c.octets/></div>
<@prose c.about/>
<#list c.runs?filter(run -> run.first.doc?has_content)><dl class="meanings"><#items as run><dt><code>${run.label}</code></dt><dd>${run.first.doc}</dd></#items></dl></#list>
<#list c.remarks><p class="soft"><#items as remark>${remark}<#sep> </#items></p></#list>
</div>
<#if !barred>
<form class="try" aria-label="Encode ${c.name}" novalidate>
<#list c.inputs as input>
<#local attributes>id="${c.id}.${input?index}" required data-register="${input.register}" data-label="${input.label}" data-low="${input.low}" data-mask="${input.mask}"</#local>
<label for="${c.id}.${input?index}"><a href="#${input.anchor}" tabindex="-1"><code>${input.label}</code></a> <#if input.name != input.register>${input.name}</#if></label>
<#if input.options?has_content>
<select ${attributes}><#list input.options as option><#t>
<option value="${option.codes[0]}" data-codes="${option.codes?join(" ")}" data-name="${option.text}" data-java="${option.java}" data-c="${option.c}"<#if option.codes?seq_contains(input.value)> selected</#if>><#t>
<#if option.text != option.codes[0]?c>${option.codes?join(", ")}: </#if>${option.text}</option><#t>
</#list></select>
<#else>
<span><input type="number" ${attributes} min="${input.min}" max="${input.max}" value="${input.value}"> ${input.min}..${input.max}</span>
</#if>
</#list>
<p class="fault bad" role="alert"></p>
<dl class="result"><dt>Bytes</dt><dd><output name="bytes"></output></dd>
<#if c.java?has_content><dt>Java</dt><dd><output name="java" aria-live="off" data-call="${c.java}"></output></dd><dt>C</dt><dd><output name="c" aria-live="off" data-call="${c.c}"></output></dd></#if>
</dl>
</form>
</#if>
</article>
</#macro>

<#macro map m>
<#local digits = "0123456789ABCDEF">
<div class="bank-map">
<#if m.bank?has_content><h3>In the bank ${m.bank}</h3></#if>
<div class="scroll opcodes"><table class="map" aria-label="First bytes: high digit down, low digit across">
<tr><th></th><#list 0..15 as low><th scope="col">·${digits[low]}</th></#list></tr>
<#list m.rows as row>
<tr<#if row?filter(s -> s.commands?has_content)?size == 0> class="none"</#if>><th scope="row">${digits[row?index]}·</th><#rt>
<#list row as stretch><#t>
<#if stretch.commands?has_content><#t>
<#local first = stretch.commands[0], names = stretch.commands?map(c -> c.name)?join(" / ")><#t>
<#local usable = stretch.valid && first.kind != "reserved" && first.kind != "test"><#t>
<td colspan="${stretch.length}" class="${usable?then("hue " + first.kind, "barred")}" style="--h:${first.hue}"><a href="#${first.id}" data-first="${stretch.first}" data-bytes="${digits[row?index]}${digits[stretch.first % 16]}<#if stretch.length gt 1>–${digits[row?index]}${digits[(stretch.first + stretch.length - 1) % 16]}</#if>"><span>${names}<#if !stretch.valid>: invalid</#if></span></a></td><#t>
<#else><td class="none"></td></#if><#t>
</#list></tr><#lt>
</#list>
</table></div>
<p class="readout" aria-hidden="true"></p>
</div>
</#macro>
