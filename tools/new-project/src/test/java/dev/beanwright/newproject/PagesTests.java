package dev.beanwright.newproject;

import java.util.List;

import org.junit.jupiter.api.Test;

import static org.assertj.core.api.Assertions.assertThat;

class PagesTests {

	@Test
	void smallestWholeThatSpeaksOfADroppedPartOrAMissingFileGoes() {
		Tree tree = new Tree();
		tree.put("pom.xml", "<project/>");
		tree.put("docs/page.md", """
				# Page

				See the [POM](../pom.xml). A webhook is
				signed. See the [figures](bench.md#speed). This stays.

				## Webhooks

				Nothing names the part here.

				### Answers

				Nor here.

				## Channels

				| Name |
				|-|
				| `stdout` |
				| `hello.webhooks.NAME` |

				| Name |
				|-|
				| `hello.webhooks.NAME` |

				- One about
				  a webhook
				- Another

				```sh
				rm -r hello-service-webhook

				ls
				```
				""");
		Pages.prune(tree, List.of(Part.WEBHOOK));
		assertThat(tree.text("docs/page.md")).isEqualTo("""
				# Page

				See the [POM](../pom.xml). This stays.

				## Channels

				| Name |
				|-|
				| `stdout` |

				- Another

				```sh

				ls
				```
				""");
	}

}
