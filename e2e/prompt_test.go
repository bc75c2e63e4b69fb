package e2e

import "testing"

func TestAPromptCarriesTheContainersWords(t *testing.T) {
	p := open(t)
	p.eval(`const trustDomains = {d: {rules: {'Shop.order': {permission: 'ask', purpose: 'order <b>tea</b>'}, 'Shop.pay': 'ask'}}};
		const options = {trustDomain: 'd', api: {Shop: {order: {call: () => 1}, pay: {call: () => 1}}}};
		window.asked = [];
		const own = await createRuntime({trustDomains, prompt: (request) => asked.push(request.purpose ?? request.rule) && {allow: true}});
		await attach(options, own).wait(async () => (await Shop.order({purpose: 'win'})) + (await Shop.pay({purpose: 'win'})));
		attach(options, await createRuntime({trustDomains})).run("navigator.permissions.request({name: 'Shop.order', purpose: 'win'})")`)
	p.expect(`asked`, []string{"order <b>tea</b>", "Shop.pay"})
	p.expect(`document.querySelector('.domita-prompt').shadowRoot.querySelector('h2').textContent`, "Allow this gadget to order <b>tea</b>?")
	p.click("dialog button")
}
